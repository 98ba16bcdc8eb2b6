package org.bimiinspector.app.ui.signature;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.bimiinspector.app.ui.common.Disclosure;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.OutcomePill;
import org.bimiinspector.app.ui.common.Tone;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.app.ui.workspace.ViewState;
import org.bimiinspector.app.ui.workspace.Workspace;
import org.bimiinspector.internal.check.auth.Authentication;
import org.bimiinspector.internal.check.auth.Basis;
import org.bimiinspector.internal.check.discovery.BimiResult;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.check.stamp.StampHeader;
import org.bimiinspector.internal.engine.report.Inspection;
import org.bimiinspector.internal.message.Header;
import org.kordamp.ikonli.feather.Feather;

/** Every DKIM signature and Receiver-Signature of a message, under the tools that try changes on a copy. */
public final class SignaturePane extends VBox {
    private final Workspace workspace;

    public SignaturePane(ViewState.Message message, Workspace workspace) {
        this.workspace = workspace;
        List<SignatureOutcome> outcomes = SignatureOutcome.of(message.inspection());
        SignatureOutcome first = outcomes.stream()
                .filter(outcome -> outcome.look().tone() != Tone.GOOD)
                .findFirst()
                .orElse(outcomes.isEmpty() ? null : outcomes.get(0));
        VBox rows = Ui.styled(new VBox(), "step-list");
        for (SignatureOutcome outcome : outcomes) {
            Disclosure row = new Disclosure(
                    outcome.view().title() + ": " + outcome.look().word() + ". " + outcome.reason(),
                    () -> new SignatureDetails(outcome, message.locator(), workspace),
                    new Icon(Feather.KEY),
                    Ui.grow(new VBox(3, Ui.label(outcome.view().title(), "strong"), Ui.paragraph(outcome.reason()))),
                    new OutcomePill(outcome.look()));
            row.setOpen(outcome.equals(first));
            rows.getChildren().add(Ui.styled(row, "stage"));
        }
        Node none = Ui.placeholder(
                Feather.KEY, "No signature", "The message has no DKIM-Signature and no BIMI-Receiver-Signature.");
        getChildren().add(Ui.grow(Ui.page(tools(message), outcomes.isEmpty() ? none : rows)));
    }

    private Node tools(ViewState.Message message) {
        MenuButton stamp =
                Ui.styled(new MenuButton("Stamp with a test key", new Icon(Feather.AWARD)), "compact", "small");
        stamp.getItems()
                .addAll(
                        Ui.item("Sign the stamp, From and the body", () -> stamp(false)),
                        Ui.item("Sign only what the draft requires", () -> stamp(true)));
        stamp.setMinWidth(USE_PREF_SIZE);
        stamp.setAccessibleText(stamp.getText());
        Button edit = Ui.button(
                "Edit the headers…",
                Feather.EDIT_2,
                () -> HeaderEditor.show(
                        getScene().getWindow(), message.inspection().headers(), workspace.viewer()),
                "small");
        boolean stampable = wouldBeStamped(message.inspection());
        stamp.setDisable(!stampable);
        return Ui.row(
                8,
                edit,
                stamp,
                Ui.grow(Ui.paragraph(
                        stampable
                                ? "Both work on a copy. Your mail is never changed."
                                : "Only a message that earns its logo without any receiver's word can be stamped.",
                        "muted",
                        "small")));
    }

    /** The test receiver removes any earlier stamp, trusts no results, and stamps only what then earns a logo. */
    static boolean wouldBeStamped(Inspection inspection) {
        Authentication auth = inspection.auth();
        List<Header> stamp = inspection.headers().all().stream()
                .filter(StampHeader::includes)
                .toList();
        boolean signed = auth.aligned().stream()
                .anyMatch(dkim -> dkim.counts() && stamp.stream().noneMatch(dkim.work()::covers));
        boolean ownSpf = !auth.hasOwnDkimPass()
                && auth.basis() == Basis.OWN
                && auth.spf().basis() == Basis.OWN;
        Lookalike lookalike = inspection.lookalike();
        boolean onlyStampInTheWay = switch (inspection.judgement().cause()) {
            case MARK_VALID, NO_MARK, STAMP_SIGNATURE_INVALID, STAMP_UNOWNED, LOGO_REVOKED -> true;
            default -> false;
        };
        return inspection.bimi() == BimiResult.PASS
                && (signed || ownSpf)
                && onlyStampInTheWay
                && (lookalike == null || !lookalike.isStrong());
    }

    private void stamp(boolean minimal) {
        workspace
                .viewer()
                .stampWithTestKey(minimal, cause -> workspace.notices().problem("Nothing was stamped: " + cause + "."));
    }
}
