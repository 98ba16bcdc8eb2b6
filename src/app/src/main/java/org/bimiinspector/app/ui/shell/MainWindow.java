package org.bimiinspector.app.ui.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.bimiinspector.app.config.Settings;
import org.bimiinspector.app.ui.common.Themes;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.app.ui.preferences.ContactDialog;
import org.bimiinspector.app.ui.workspace.Configuration;
import org.bimiinspector.app.ui.workspace.Notice;
import org.bimiinspector.app.ui.workspace.Opened;
import org.bimiinspector.app.ui.workspace.Workspace;
import org.bimiinspector.internal.base.SafeText;

/** Puts the frame and the screens on a stage. */
public final class MainWindow {
    private static final String NAME = "BIMI Inspector";

    private final Stage stage;
    private final Workspace workspace;
    private final Actions commands;

    /** {@code files} are inspected while the rest of the window is built. */
    public MainWindow(Stage stage, Workspace workspace, List<Path> files) {
        this.stage = stage;
        this.workspace = workspace;
        Ui.watch(workspace.configuration().settings().map(Settings::theme), Themes::use);

        commands = new Actions(stage, workspace);
        if (files.isEmpty()) {
            commands.screens().showMail();
        } else {
            commands.open(files);
        }
        BorderPane frame = new BorderPane(commands.screens());
        frame.setTop(new VBox(new TopBar(workspace, commands), new NoticeBar(workspace.notices())));
        frame.setBottom(new StatusLine(workspace));
        workspace.tasks().run(MainWindow::icons, stage.getIcons()::setAll, cause -> {});
        RememberedSize.keep(stage, workspace.memory());
        stage.setScene(Themes.scene(
                new DropTarget(frame, commands::open, commands::openText), stage.getWidth(), stage.getHeight()));
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title, workspace.opened(), commands.screens().brandInFront()));
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> shown());
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> commands.closeAll());
        stage.setOnCloseRequest(this::confirmClose);
    }

    /** Opens files as a drop does. */
    public void open(List<Path> files) {
        commands.open(files);
    }

    private String title() {
        if (commands.screens().brandInFront().get()) {
            return "Domain and logo check – " + NAME;
        }
        Opened opened = workspace.opened().get();
        return opened.isEmpty() ? NAME : SafeText.excerpt(opened.title()) + " – " + NAME;
    }

    private void shown() {
        commands.screens().focus();
        Configuration configuration = workspace.configuration();
        Ui.watch(configuration.contactInQuestion(), asking -> {
            if (asking) {
                ContactDialog.show(stage, configuration.setup().network(), configuration::answerContact);
            }
        });
        PasswordDialog.answer(workspace.passwords(), stage);
    }

    private static List<Image> icons() {
        return Stream.of(32, 128)
                .map(size -> MainWindow.class.getResource("/org/bimiinspector/icons/bimi-inspector-" + size + ".png"))
                .map(file -> new Image(requireNonNull(file).toExternalForm()))
                .toList();
    }

    private void confirmClose(WindowEvent request) {
        if (workspace.exporter().activity().progress().get() != null) {
            request.consume();
            workspace
                    .notices()
                    .problem(
                            Notice.Topic.BUSY,
                            "A file is still being saved. Wait for it, or cancel it below, before closing.");
        }
    }
}
