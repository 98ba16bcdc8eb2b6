package org.bimiinspector.app.ui.preferences;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.bimiinspector.app.config.Options;
import org.bimiinspector.app.config.Secrets;
import org.bimiinspector.app.config.Settings;
import org.bimiinspector.app.config.SystemKeyring;
import org.bimiinspector.app.ui.common.Dialogs;
import org.bimiinspector.app.ui.common.Tasks;
import org.bimiinspector.app.ui.common.Tone;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.internal.base.BadInputException;

/** Edits the settings. It stays open, showing the cause, until they have been accepted and saved. */
public final class SettingsDialog {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.OK_DONE);
    private static final int WIDTH = 760;
    private static final int HEIGHT = 520;

    private final Settings before;
    private final SettingsForm form;
    private final Secrets keyring;
    private final Tasks tasks = new Tasks(Platform::runLater);
    private final Label problem = Tone.BAD.paint(Ui.paragraph("", "toned"));

    SettingsDialog(Settings settings, Secrets keyring) {
        this.before = settings;
        this.form = new SettingsForm(settings);
        this.keyring = keyring;
    }

    /** {@code given} is what the command line has put in force. It is shown, and never saved. */
    public static void show(Window owner, Settings settings, Options given, Saver saver) {
        new SettingsDialog(settings, SystemKeyring.open()).open(owner, given, saver);
    }

    void open(Window owner, Options given, Saver saver) {
        TabPane pages = new TabPane(
                page("General", GeneralPage.of(form, given, this::report)),
                page("Network", new NetworkPage(form, given, keyring, tasks).build()));
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        VBox.setVgrow(pages, Priority.ALWAYS);
        VBox content = new VBox(8, Ui.named(pages, "Pages of the settings"), problem);
        // The pages scroll, so that the buttons stay on a small screen.
        content.setPrefWidth(WIDTH);
        pages.setMinHeight(HEIGHT);
        problem.setPadding(new Insets(0, 20, 0, 20));
        report("");

        Dialog<ButtonType> dialog = Dialogs.create(owner, "Settings", content, SAVE, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(SAVE).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            save(saver, dialog);
        });
        dialog.show();
        pages.setMinHeight(0);
    }

    private void save(Saver saver, Dialog<ButtonType> dialog) {
        try {
            Settings next = form.read();
            saver.save(
                    next,
                    () -> {
                        tasks.inBackground(
                                () -> NetworkForm.keepPassword(before.connectivity(), next.connectivity(), keyring));
                        dialog.close();
                    },
                    this::report);
        } catch (BadInputException refused) {
            report(String.valueOf(refused.getMessage()));
        }
    }

    private void report(String cause) {
        problem.setText(Ui.safe(cause));
        Ui.present(problem, !cause.isEmpty());
    }

    private static Tab page(String title, Node fields) {
        VBox padded = Ui.styled(new VBox(fields), "form");
        padded.setPadding(new Insets(16, 20, 4, 20));
        return new Tab(title, Ui.scrolling(padded));
    }

    /** Checks and stores settings away from the window's thread, then calls exactly one of the two back. */
    @FunctionalInterface
    public interface Saver {
        void save(Settings settings, Runnable onSaved, Consumer<String> onProblem);
    }
}
