package org.bimiinspector.app.ui.imap;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bimiinspector.app.mail.oauth.SignInPrompt;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Ui;
import org.kordamp.ikonli.feather.Feather;

/** Stands in for the form while the user signs in at the provider's page. */
final class SignInPane extends VBox {
    private final LoginModel model;

    SignInPane(LoginModel model) {
        this.model = model;
        getStyleClass().add("sign-in");
        Ui.watch(
                model.prompt,
                prompt -> getChildren().setAll(prompt.map(this::content).orElse(List.of())));
    }

    private List<Node> content(SignInPrompt prompt) {
        List<Node> nodes = new ArrayList<>();
        String page = prompt.page().toASCIIString();
        Button open = Ui.button("Open the page", Feather.EXTERNAL_LINK, model::openPage);
        if (prompt instanceof SignInPrompt.EnterCode device) {
            nodes.addAll(List.of(
                    Ui.styled(new Icon(Feather.SMARTPHONE), "emblem"),
                    Ui.paragraph("Type this code to sign in", Styles.TITLE_3),
                    Ui.paragraph("On this or any other device, go to " + page),
                    Ui.fixed(device.code(), "device-code", "mono"),
                    buttons(Ui.button("Copy the code", Feather.COPY, () -> Ui.copy(device.code())), open)));
        } else {
            nodes.addAll(List.of(
                    Ui.styled(new Icon(Feather.GLOBE), "emblem"),
                    Ui.paragraph("Sign in with your browser", Styles.TITLE_3),
                    Ui.paragraph(
                            "Finish signing in at " + prompt.page().getHost() + ". The mailbox then opens by itself."),
                    buttons(open, Ui.button("Copy the link", Feather.COPY, () -> Ui.copy(page)))));
        }
        nodes.add(Controls.shownIf(
                model.browserFailed,
                Ui.paragraph(
                        "No browser could be started. Open one yourself, and go to the page there.", Styles.WARNING)));
        Label reason = Controls.note("");
        reason.textProperty().bind(model.signInReason.map(Controls::sentence));
        nodes.add(reason);
        return nodes;
    }

    private static Node buttons(Node... buttons) {
        return Ui.styled(new HBox(buttons), "choices");
    }
}
