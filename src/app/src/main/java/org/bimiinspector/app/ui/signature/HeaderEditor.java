package org.bimiinspector.app.ui.signature;

import javafx.beans.value.ChangeListener;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.bimiinspector.app.ui.common.Dialogs;
import org.bimiinspector.app.ui.common.Look;
import org.bimiinspector.app.ui.common.OutcomePill;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.app.ui.workspace.HeaderText;
import org.bimiinspector.app.ui.workspace.ViewState;
import org.bimiinspector.app.ui.workspace.Viewer;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.message.Headers;

/** A copy of the headers to edit. It stays open, with the verdict and each signature's result, for the next try. */
final class HeaderEditor {
    private static final ButtonType VERIFY = new ButtonType("Verify again", ButtonBar.ButtonData.OK_DONE);

    /** A text area lays out all of its text on each key. */
    private static final int MAX_CHARS = 200_000;

    private static final int EDITOR_HEIGHT = 380;

    private HeaderEditor() {}

    static void show(Window owner, Headers headers, Viewer viewer) {
        String text = HeaderText.of(headers);
        if (text.length() > MAX_CHARS) {
            Label why = Ui.paragraph("These headers have " + Spelling.count(text.length(), "character")
                    + ", which is too many to edit here. Edit a copy of the file and open that.");
            Dialogs.create(owner, "Edit the headers", Ui.styled(new VBox(why), "form"), ButtonType.CLOSE)
                    .show();
            return;
        }
        TextArea editor = Ui.named(Ui.styled(new TextArea(text), "mono"), "Headers");
        editor.setMinHeight(EDITOR_HEIGHT);
        FlowPane results = new FlowPane(8, 6);
        results.setMinHeight(54);
        ChangeListener<ViewState> follower = (source, before, now) -> showResults(now, results);
        showResults(viewer.state().get(), results);
        viewer.state().addListener(follower);

        Label help = Ui.label(
                "Ctrl+Enter verifies, and Ctrl+Tab leaves the text. The stored message is not changed.",
                "muted",
                "small");
        VBox content = Ui.styled(new VBox(10, help, Ui.grow(editor), results), "form", "wide");
        Dialog<ButtonType> dialog =
                Dialogs.create(owner, "Edit a copy of the headers", content, VERIFY, ButtonType.CLOSE);
        Button verify = (Button) dialog.getDialogPane().lookupButton(VERIFY);
        verify.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            viewer.verifyWithHeaders(
                    editor.getText(),
                    cause -> results.getChildren()
                            .setAll(new OutcomePill(Look.UNREADABLE.saying(Ui.safe("Not verified: " + cause)))));
        });
        editor.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.ENTER) {
                event.consume();
                verify.fire();
            }
        });
        dialog.setOnHidden(event -> viewer.state().removeListener(follower));
        dialog.show();
        editor.requestFocus();
    }

    private static void showResults(ViewState state, FlowPane results) {
        results.getChildren().clear();
        if (state instanceof ViewState.Message message) {
            results.getChildren()
                    .add(new OutcomePill(Look.of(message.inspection().verdict()), "large"));
            SignatureOutcome.of(message.inspection()).stream()
                    .limit(Limits.SIGNATURES)
                    .map(outcome -> Ui.tip(
                            new OutcomePill(outcome.look()
                                    .saying(outcome.view().title() + ": "
                                            + outcome.look().word())),
                            outcome.reason()))
                    .forEach(results.getChildren()::add);
        }
    }
}
