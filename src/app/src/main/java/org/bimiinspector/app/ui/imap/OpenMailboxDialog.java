package org.bimiinspector.app.ui.imap;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Modal;
import org.bimiinspector.app.ui.common.Themes;
import org.bimiinspector.app.ui.common.Ui;
import org.kordamp.ikonli.feather.Feather;

/** The "Open mailbox" dialog. It stays open until a login works or the user gives up. */
final class OpenMailboxDialog {
    private static final int WIDTH = 820;
    private static final int HEIGHT = 590;

    private final Stage stage = new Stage();
    private final OpenMailboxModel model;
    private final Consumer<OpenAccount> opened;
    private final AccountPane form;

    private OpenMailboxDialog(OpenMailboxModel model, Consumer<OpenAccount> receiver) {
        this.model = model;
        opened = account -> {
            stage.close();
            receiver.accept(account);
        };
        form = new AccountPane(model, () -> model.signInAgain(opened));
    }

    /** {@code ended} is an account to sign in to at once. */
    static void show(Window owner, OpenMailboxModel model, Optional<OpenAccount> ended, Consumer<OpenAccount> opened) {
        OpenMailboxDialog dialog = new OpenMailboxDialog(model, opened);
        dialog.build(owner);
        model.load(() -> ended.ifPresent(account -> model.reopen(account, dialog.opened)));
        dialog.stage.show();
    }

    private void build(Window owner) {
        VBox root = Ui.styled(
                new VBox(
                        body(),
                        message(model.login.notice, Feather.INFO, Styles.WARNING),
                        message(model.error, Feather.ALERT_TRIANGLE, Styles.DANGER),
                        buttons()),
                "open-mailbox");
        form.accessibleHelpProperty().bind(model.error.map(Controls::sentence));
        Scene scene = Themes.scene(root, WIDTH, HEIGHT);
        scene.getStylesheets().add(Controls.STYLESHEET);
        stage.initOwner(owner);
        stage.initModality(Modal.MODALITY);
        Modal.hold(stage, owner);
        stage.setTitle("Open mailbox");
        stage.setScene(scene);
        stage.setOnHidden(event -> model.cancel());
        if (owner instanceof Stage parent) {
            stage.getIcons().setAll(parent.getIcons());
        }
        // Later, because the accounts are shown and the form is enabled only after the flag has changed.
        model.busy.addListener((property, before, now) -> Platform.runLater(form::focusFirstNeed));
    }

    private Node body() {
        ScrollPane scroll = Ui.scrolling(form);
        HBox.setHgrow(scroll, Priority.ALWAYS);
        HBox fields = Ui.styled(
                new HBox(new AccountList(model, form::focusFirstNeed, () -> model.open(opened)), scroll), "body");
        fields.disableProperty().bind(model.busy);
        StackPane body = new StackPane(
                Controls.shownIf(model.login.prompt.map(Optional::isEmpty), fields),
                Controls.shownIf(model.login.prompt.map(Optional::isPresent), new SignInPane(model.login)));
        body.setPrefHeight(0);
        VBox.setVgrow(body, Priority.ALWAYS);
        return body;
    }

    private static Node message(StringProperty cause, Feather icon, String style) {
        Label message = Ui.paragraph("", style);
        message.setGraphic(new Icon(icon));
        message.textProperty().bind(cause.map(Controls::sentence));
        return Controls.shownIf(cause.isNotEmpty(), message);
    }

    private Node buttons() {
        Button save = Ui.button("Save", null, model::save);
        save.disableProperty().bind(model.busy);
        Button cancel = Ui.button("Cancel", null, () -> {
            if (model.login.prompt.get().isPresent()) {
                model.stop();
            } else {
                stage.close();
            }
        });
        cancel.setCancelButton(true);
        Button open = Ui.button("Open", null, () -> model.open(opened));
        open.setId("open-mailbox");
        open.setDefaultButton(true);
        open.disableProperty().bind(model.busy);
        ProgressIndicator working = Ui.named(new ProgressIndicator(), "Connecting");
        Label promise = Controls.note("Mail is only read: nothing is marked, moved or deleted.");
        return Ui.styled(
                new HBox(
                        promise,
                        Ui.spacer(),
                        Controls.shownIf(model.busy.and(model.login.prompt.isEqualTo(Optional.empty())), working),
                        save,
                        cancel,
                        open),
                "controls");
    }
}
