package org.bimiinspector.ui.shell;

import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.bimiinspector.base.SafeText;
import org.bimiinspector.settings.Settings;
import org.bimiinspector.settings.WindowState;
import org.bimiinspector.ui.common.Themes;
import org.bimiinspector.ui.common.Ui;
import org.bimiinspector.ui.preferences.ContactDialog;
import org.bimiinspector.ui.session.Configuration;
import org.bimiinspector.ui.session.Session;

/** Puts the frame and the screens on a stage. */
public final class MainWindow {
    private static final int MIN_WIDTH = 940;
    private static final int MIN_HEIGHT = 560;
    private static final String NAME = "BIMI Inspector";

    private final Stage stage;
    private final Session session;
    private final Commands commands;

    public MainWindow(Stage stage, Session session) {
        this.stage = stage;
        this.session = session;
        Ui.watch(session.configuration().settings().map(Settings::theme), Themes::use);
        commands = new Commands(stage, session);

        BorderPane frame = new BorderPane(commands.screens());
        frame.setTop(new VBox(new TopBar(session, commands), new ProblemBar(session.notices())));
        frame.setBottom(new StatusLine(session));
        stage.setScene(sized(new DropTarget(frame, commands::open, commands::openText)));
        Ui.watch(
                session.opened(),
                opened -> stage.setTitle(opened == null ? NAME : SafeText.excerpt(opened.title()) + " – " + NAME));
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> shown());
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> closing());
        stage.setOnCloseRequest(this::confirmClose);
    }

    /** Shows logos and mark certificates that were named on the command line. */
    public void openForBrand(List<Path> files) {
        commands.open(files);
    }

    private Scene sized(Parent root) {
        WindowState state = session.memory().state().get();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
        stage.setMaximized(
                state.maximized() || (state.height() >= screen.getHeight() && state.width() >= screen.getWidth()));
        return Themes.scene(
                root,
                Math.min(Math.max(state.width(), MIN_WIDTH), screen.getWidth()),
                Math.min(Math.max(state.height(), MIN_HEIGHT), screen.getHeight()));
    }

    private void shown() {
        commands.screens().focus();
        Configuration configuration = session.configuration();
        Ui.watch(configuration.contactInQuestion(), asking -> {
            if (asking) {
                ContactDialog.show(stage, configuration.setup().network(), configuration::answerContact);
            }
        });
    }

    private void confirmClose(WindowEvent request) {
        if (session.exporter().activity().progress().get() != null) {
            request.consume();
            session.notices().problem("A file is still being saved. Wait for it, or cancel it below, before closing.");
        }
    }

    private void closing() {
        Scene scene = stage.getScene();
        session.memory()
                .change(state -> stage.isMaximized()
                        ? state.sized(state.width(), state.height(), true)
                        : state.sized((int) scene.getWidth(), (int) scene.getHeight(), false));
        commands.close();
    }
}
