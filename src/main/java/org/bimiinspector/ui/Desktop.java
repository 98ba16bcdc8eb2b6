package org.bimiinspector.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.ConfigFolder;
import org.bimiinspector.base.SafeText;
import org.bimiinspector.batch.Options;
import org.bimiinspector.ui.shell.MainWindow;
import org.bimiinspector.ui.shell.OpenedFiles;
import org.bimiinspector.ui.workspace.Workspace;

/** Opens the window. It must not extend Application, or the JVM would refuse to start it from the class path. */
public final class Desktop {
    private static final String NO_DISPLAY = "there is no display to open the window on";

    private Desktop() {}

    /** Returns when the window has been closed. Fails if there is no usable display. */
    public static void launch(List<Path> files, Options options) throws BadInputException {
        if (lacksDisplay(System.getProperty("os.name", ""), System.getenv())) {
            throw new BadInputException(NO_DISPLAY);
        }
        System.setProperty(
                "java.awt.headless", "true"); // logos are drawn in memory, and AWT must leave the display alone
        OpenedFiles named = OpenedFiles.of(files);
        EarlyStart early = new EarlyStart(ConfigFolder.locate(), named.mail(), options);
        CompletableFuture<Workspace> closed = new CompletableFuture<>();
        try {
            startToolkit(() -> show(early, named.drafts(), closed));
        } catch (RuntimeException | LinkageError unusable) {
            early.abandon();
            throw new BadInputException(
                    "the window cannot be opened (" + SafeText.excerpt(String.valueOf(unusable.getMessage())) + ")",
                    unusable);
        }
        try {
            closed.join().finish();
        } finally {
            Platform.exit();
        }
    }

    static boolean lacksDisplay(String system, Map<String, String> environment) {
        return !system.startsWith("Windows")
                && !system.startsWith("Mac")
                && environment.getOrDefault("DISPLAY", "").isEmpty();
    }

    private static void startToolkit(Runnable then) {
        // JavaFX warns whenever it is on the class path, where one jar has to put it.
        Logger toolkit = Logger.getLogger("javafx");
        toolkit.setLevel(Level.SEVERE);
        Platform.setImplicitExit(false);
        Platform.startup(then);
        toolkit.setLevel(null);
    }

    private static void show(EarlyStart early, List<Path> drafts, CompletableFuture<Workspace> closed) {
        try {
            Stage stage = new Stage();
            Workspace workspace = early.handOver();
            stage.addEventHandler(
                    WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(workspace)));
            new MainWindow(stage, workspace).open(drafts);
            stage.show();
        } catch (RuntimeException | LinkageError fault) {
            closed.completeExceptionally(fault);
        }
    }
}
