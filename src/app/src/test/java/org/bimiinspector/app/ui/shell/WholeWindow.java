package org.bimiinspector.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.bimiinspector.app.config.Options;
import org.bimiinspector.app.testing.Fx;
import org.bimiinspector.app.ui.common.Tasks;
import org.bimiinspector.app.ui.workspace.Desk;
import org.bimiinspector.app.ui.workspace.Workspace;
import org.bimiinspector.internal.base.BadInputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of the tests that drive the whole window, on the real engine. */
abstract class WholeWindow {
    @TempDir
    Path folder;

    Desk desk;
    Workspace workspace;
    Stage stage;
    private MainWindow window;

    @BeforeEach
    void show() throws Exception {
        Fx.start();
        desk = new Desk(folder);
        show(desk.options());
    }

    @AfterEach
    void close() {
        Fx.closeWindows();
        if (workspace != null) {
            Fx.run(workspace::finish);
        }
    }

    void show(Options options) throws BadInputException {
        workspace = new Workspace(desk.config(), options, new Tasks(Platform::runLater));
        Fx.run(() -> {
            stage = new Stage();
            window = new MainWindow(stage, workspace, List.of());
            stage.show();
        });
    }

    void open(Path... files) {
        Fx.run(() -> window.open(List.of(files)));
    }

    void shortcut(KeyCode code) {
        Fx.key(stage.getScene(), code, true);
    }

    void awaitVerdict(String word) throws InterruptedException {
        Fx.await(
                "the verdict " + word,
                () -> stage.getScene().lookup("#verdict") instanceof Label verdict
                        && verdict.getText().equals(word));
    }

    /** Waits for a menu to be open with this item, and chooses it. */
    static void choose(String text) throws InterruptedException {
        Fx.await("the menu item " + text, () -> {
            for (Window shown : List.copyOf(Window.getWindows())) {
                if (shown instanceof ContextMenu menu) {
                    for (MenuItem item : menu.getItems()) {
                        if (text.equals(item.getText())) {
                            menu.hide();
                            Platform.runLater(item::fire);
                            return true;
                        }
                    }
                }
            }
            return false;
        });
    }

    static void assertEveryControlIsNamed() {
        // A control takes its name from its skin, which a new one has only after the next pulse.
        Fx.run(() -> Window.getWindows()
                .forEach(window -> window.getScene().getRoot().applyCss()));
        List<Control> unnamed = Fx.call(() -> Fx.visible(Control.class).stream()
                .filter(Control::isFocusTraversable)
                .filter(control -> !(control.queryAccessibleAttribute(AccessibleAttribute.TEXT) instanceof String name)
                        || name.isBlank())
                .toList());
        assertThat(unnamed).isEmpty();
    }
}
