package org.bimiinspector.ui.shell;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.bimiinspector.base.ConfigFolder;
import org.bimiinspector.examples.Examples;
import org.bimiinspector.settings.Theme;
import org.bimiinspector.ui.common.Dialogs;
import org.bimiinspector.ui.common.Facts;
import org.bimiinspector.ui.common.Ui;
import org.bimiinspector.ui.imap.MailboxBrowser;
import org.bimiinspector.ui.message.MessagePane;
import org.bimiinspector.ui.preferences.SettingsDialog;
import org.bimiinspector.ui.session.Configuration;
import org.bimiinspector.ui.session.Session;
import org.bimiinspector.ui.welcome.WelcomePane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What the menus, the toolbar and the welcome screen can do. */
final class Commands {
    private final Stage stage;
    private final Session session;
    private final Saving saving;
    private final Screens screens;
    private @Nullable MailboxBrowser mailbox;

    Commands(Stage stage, Session session) {
        this.stage = stage;
        this.session = session;
        saving = new Saving(stage, session);
        screens = new Screens(session, this::welcome, this::workspace);
        screens.showMail();
    }

    Screens screens() {
        return screens;
    }

    Saving saving() {
        return saving;
    }

    void chooseFiles() {
        open(Dialogs.chooseFiles(stage, "Open messages, a mailbox or a case file"));
    }

    void chooseFolder() {
        Dialogs.chooseFolder(stage, "Open a folder or a Maildir").map(List::of).ifPresent(this::open);
    }

    void open(List<Path> files) {
        if (!files.isEmpty()) {
            openMail(() -> session.openFiles(files));
        }
    }

    void openText(String text) {
        openMail(() -> session.openText(text));
    }

    void paste() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        if (clipboard.hasFiles()) {
            open(clipboard.getFiles().stream().map(File::toPath).toList());
        } else if (clipboard.hasString()) {
            openText(clipboard.getString());
        } else {
            session.notices().problem("The clipboard holds no text and no file.");
        }
    }

    void openMailbox() {
        if (mailbox == null) {
            mailbox = new MailboxBrowser(new MailboxLink(
                    session, screens::showMail, () -> requireNonNull(mailbox).reload()));
            screens.workspace().setLeft(mailbox.sidebar());
        }
        mailbox.showDialog(stage);
    }

    void openExamples() {
        openMail(() -> session.openExamples(Examples.all().get(0)));
    }

    void checkDomain(String typed) {
        // BRAND
    }

    void close() {
        openMail(session::close);
    }

    /** Does something to the open messages, once they are in front. */
    void inWorkspace(Consumer<Workspace> action) {
        if (session.opened().get() != null) {
            screens.showMail();
            action.accept(screens.workspace());
        }
    }

    void editSettings() {
        Configuration configuration = session.configuration();
        SettingsDialog.show(stage, configuration.settings().get(), configuration::change);
    }

    void switchTheme() {
        Configuration configuration = session.configuration();
        configuration.chooseTheme(configuration.settings().get().theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
    }

    void about() {
        String version = Objects.requireNonNullElse(Commands.class.getPackage().getImplementationVersion(), "");
        VBox content = new VBox(
                10,
                Ui.label("BIMI Inspector " + version, "title"),
                Ui.paragraph("Verifies the brand logo on a mail message, and explains every step."),
                Ui.paragraph("A valid logo says who sent a message, and not that it is safe.", "muted"),
                new Facts(100)
                        .with("Settings in", ConfigFolder.locate().toString(), "mono")
                        .with("Java", Runtime.version().toString()));
        Dialogs.create(stage, "About", Ui.styled(content, "form", "narrow"), ButtonType.CLOSE)
                .show();
    }

    void quit() {
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    private void openMail(Runnable opening) {
        if (mailbox != null) {
            mailbox.close();
        }
        opening.run();
        screens.showMail();
    }

    private Node welcome() {
        return new WelcomePane(
                session,
                file -> open(List.of(file)),
                Ui.button("Open a file…", Feather.FILE_TEXT, this::chooseFiles, "accent"),
                Ui.button("Open a folder…", Feather.FOLDER, this::chooseFolder),
                Ui.button("Open a mailbox…", Feather.INBOX, this::openMailbox),
                Ui.button("Paste", Feather.CLIPBOARD, this::paste));
    }

    private Workspace workspace() {
        return new Workspace(session, new MessagePane(session, saving::copySummary, saving::exportMessage));
    }
}
