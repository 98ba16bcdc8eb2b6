package org.bimiinspector.app.ui.preferences;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bimiinspector.app.config.ConnectionCheck;
import org.bimiinspector.app.config.Connectivity;
import org.bimiinspector.app.config.LiveSetup;
import org.bimiinspector.app.config.Options;
import org.bimiinspector.app.config.Secrets;
import org.bimiinspector.app.ui.common.Facts;
import org.bimiinspector.app.ui.common.Look;
import org.bimiinspector.app.ui.common.Tasks;
import org.bimiinspector.app.ui.common.Tone;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.evidence.live.ProbeResult;
import org.bimiinspector.internal.evidence.live.ProbeTarget;
import org.kordamp.ikonli.feather.Feather;

/** The settings for what may be contacted and by which way, and the test of that way. */
final class NetworkPage {
    private final SettingsForm form;
    private final NetworkForm typed;
    private final Options given;
    private final Secrets keyring;
    private final Tasks tasks;
    private final StringProperty host = new SimpleStringProperty("");
    private final Button test = Ui.button("Test connection", Feather.ACTIVITY, this::test);
    private final VBox results = new VBox(8);

    NetworkPage(SettingsForm form, Options given, Secrets keyring, Tasks tasks) {
        this.form = form;
        this.typed = form.connectivity;
        this.given = given;
        this.keyring = keyring;
        this.tasks = tasks;
    }

    Node build() {
        Connectivity options = given.connectivity();
        Ui.present(results, false);
        Facts fields = new Facts(FormRows.NAME_WIDTH)
                .with("Network mode", Choices.ofNetwork(form.network))
                .with(
                        "DNS resolver",
                        FormRows.explained(
                                "An address such as 192.0.2.53, or an https:// URL for DNS over HTTPS, which also works through a proxy.",
                                FormRows.given("--dns", options.resolver()),
                                FormRows.field(new TextField(), "DNS resolver", typed.resolver, "The system's")))
                .with(
                        "Proxy",
                        FormRows.explained(
                                "A host and port such as proxy.example:3128, or \"none\". The password is kept in the keyring, or where there is none until the program ends.",
                                FormRows.given(
                                        "--proxy", options.withoutPassword().proxy()),
                                FormRows.field(new TextField(), "Proxy", typed.proxy, "The system's"),
                                login()))
                .with(
                        "Extra TLS roots",
                        FormRows.files(
                                "TLS roots",
                                typed.tlsRoots,
                                FormRows.given("--tls-ca", options.tlsRoots()),
                                "Trusted beside the system's for web and mail servers, and never for marks. Add your office's root here if its proxy inspects encrypted traffic.",
                                "*.pem",
                                "*.crt",
                                "*.cer",
                                "*.p7b"))
                .with(
                        "Test",
                        FormRows.explained(
                                "Contacts only the resolver, the proxy and the host that you name here.",
                                Ui.row(8, hostField(), test)));
        return new VBox(12, fields, results);
    }

    private Node login() {
        PasswordField password = FormRows.field(
                new PasswordField(),
                "Proxy password",
                typed.proxyPassword,
                typed.proxyUser.get().isEmpty() ? "Password" : "Password (empty keeps the saved one)");
        return Ui.row(
                8,
                FormRows.field(new TextField(), "Proxy user name", typed.proxyUser, "User name, if it asks for one"),
                password);
    }

    private TextField hostField() {
        TextField field = FormRows.field(new TextField(), "Host to test", host, "A host to try, if you like");
        field.setOnAction(event -> {
            event.consume(); // or Enter would save and close
            test.fire();
        });
        return field;
    }

    /** Tests what is typed, saved or not. */
    private void test() {
        try {
            Connectivity inForce = typed.read().overriddenBy(given.connectivity());
            ProbeTarget target =
                    host.get().isBlank() ? null : ProbeTarget.parse(host.get().strip());
            show(List.of(Ui.paragraph("Testing the connection…", "muted")));
            test.setDisable(true);
            tasks.run(
                    () -> ConnectionCheck.run(
                            LiveSetup.resolve(inForce, given.allowPrivateHosts(), () -> keyring), keyring, target),
                    found -> show(found.stream().map(NetworkPage::line).toList()),
                    this::showProblem);
        } catch (BadInputException refused) {
            showProblem(String.valueOf(refused.getMessage()));
        }
    }

    private void showProblem(String cause) {
        show(List.of(Tone.BAD.paint(Ui.paragraph(cause, "toned"))));
    }

    private void show(List<Node> lines) {
        test.setDisable(false);
        results.getChildren().setAll(Ui.card(lines.toArray(Node[]::new)));
        Ui.present(results, true);
        Ui.scrollTo(test);
    }

    private static Node line(ProbeResult found) {
        Look look = Look.of(found.status());
        Label part = Ui.label(found.part().title(), "strong");
        part.setGraphic(look.tonedIcon());
        part.setGraphicTextGap(8);
        part.setMinWidth(FormRows.NAME_WIDTH - 12);
        VBox text = new VBox(2, Ui.paragraph(found.result()));
        if (found.remedy() != null) {
            text.getChildren().add(Ui.paragraph(found.remedy(), "muted", "small"));
        }
        return new HBox(8, part, Ui.grow(text), look.tone().paint(Ui.fixed(look.word(), "toned", "small")));
    }
}
