package org.bimiinspector.app.ui.imap;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.bimiinspector.app.mail.imap.Folder;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.internal.base.SafeText;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The open account: its name, its folders and the state of the connection. */
final class FolderSidebar extends VBox {
    private final FolderModel model;
    private final Label user = Ui.styled(new Label(), Styles.TEXT_BOLD);
    private final Label server = Ui.styled(new Label(), Styles.TEXT_SMALL, Styles.TEXT_MUTED);
    private final TreeView<Folder> tree = Ui.styled(new TreeView<Folder>(), Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    private FolderTree folders = new FolderTree(List.of());

    FolderSidebar(FolderModel model, Consumer<Window> signIn) {
        this.model = model;
        getStyleClass().add("folder-sidebar");
        getStylesheets().add(Controls.STYLESHEET);
        visibleProperty().bind(model.account.map(Optional::isPresent));
        managedProperty().bind(visibleProperty());
        getChildren().addAll(heading(), tree, notices(), status(signIn));

        setVgrow(tree, Priority.ALWAYS);
        tree.setId("folders");
        tree.setAccessibleText("Folders");
        tree.setShowRoot(false);
        tree.setCellFactory(view -> new FolderCell());
        tree.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null && now.getValue() != null) {
                model.choose(now.getValue());
            }
        });
        model.account.addListener((property, before, now) -> show(now));
        model.chosen.addListener((property, before, now) ->
                now.ifPresent(folder -> tree.getSelectionModel().select(folders.item(folder.path()))));
    }

    private void show(Optional<OpenAccount> account) {
        folders = new FolderTree(account.map(OpenAccount::folders).orElse(List.of()));
        tree.getSelectionModel().clearSelection();
        tree.setRoot(folders.root());
        account.map(opened -> opened.mailbox().account().login()).ifPresent(login -> {
            user.setText(SafeText.line(login.user()));
            server.setText(login.host() + " · read-only");
        });
    }

    private Node heading() {
        Button close = Ui.iconButton("Close the mailbox", Feather.X, model::closeByUser);
        close.setId("close-mailbox");
        VBox names = new VBox(user, server);
        HBox.setHgrow(names, Priority.ALWAYS);
        return Ui.styled(new HBox(names, close), "heading");
    }

    /** They are shown one at a time, so that a talkative server cannot push the folders out of view. */
    private Node notices() {
        Label text = Ui.paragraph("", Styles.TEXT_SMALL);
        text.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.notices.stream()
                                .findFirst()
                                .map(Controls::sentence)
                                .orElse(""),
                        model.notices));
        Button dismiss = Ui.button("Dismiss", null, () -> model.notices.remove(0), Styles.SMALL);
        return Controls.shownIf(
                Bindings.isNotEmpty(model.notices), Ui.styled(new VBox(text, dismiss), "server-notice"));
    }

    private Node status(Consumer<Window> signIn) {
        Label state = Ui.styled(new Label(), Styles.TEXT_SMALL);
        state.setId("mailbox-state");
        state.textProperty().bind(model.state.map(FolderSidebar::words));
        state.graphicProperty().bind(model.state.map(now -> new Icon(icon(now))));
        Label cause = Controls.note("");
        cause.textProperty().bind(model.cause.map(Controls::sentence));
        Button retry = Ui.styled(new Button("Try again"), Styles.SMALL);
        retry.setOnAction(event -> model.reload());
        Button again = Ui.button(
                "Sign in again", null, () -> signIn.accept(getScene().getWindow()), Styles.SMALL, Styles.ACCENT);
        return Ui.styled(
                new VBox(
                        state,
                        Controls.shownIf(model.cause.isNotEmpty(), cause),
                        Controls.shownIf(model.state.isEqualTo(FolderModel.State.FAILED), retry),
                        Controls.shownIf(model.state.isEqualTo(FolderModel.State.SIGNED_OUT), again)),
                "state");
    }

    private static String words(FolderModel.State state) {
        return switch (state) {
            case LOADING -> "Listing messages…";
            case WATCHING -> "Watching for new mail";
            case WAITING -> "Waiting for the server";
            case OFFLINE -> "Offline, trying again";
            case SIGNED_OUT -> "Signed out";
            case FAILED -> "Stopped";
        };
    }

    private static Feather icon(FolderModel.State state) {
        return switch (state) {
            case LOADING -> Feather.DOWNLOAD_CLOUD;
            case WATCHING -> Feather.CHECK;
            case WAITING -> Feather.CLOCK;
            case OFFLINE -> Feather.CLOUD_OFF;
            case SIGNED_OUT -> Feather.LOCK;
            case FAILED -> Feather.ALERT_TRIANGLE;
        };
    }

    private static final class FolderCell extends TreeCell<Folder> {
        FolderCell() {
            setPrefWidth(0); // long names end in an ellipsis, and bring no scroll bar
        }

        @Override
        protected void updateItem(@Nullable Folder folder, boolean empty) {
            super.updateItem(folder, empty);
            if (empty || folder == null) {
                setText(null);
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            setText(
                    folder.isInbox()
                            ? "Inbox"
                            : SafeText.line(folder.path().get(folder.path().size() - 1)));
            setAccessibleText(getText() + (folder.junk() ? ", a junk folder" : ""));
            Feather plain = folder.isInbox() ? Feather.INBOX : Feather.FOLDER;
            setGraphic(new Icon(folder.junk() ? Feather.ALERT_OCTAGON : plain));
        }
    }
}
