package org.bimiinspector.app.ui.message;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.bimiinspector.api.MarkResult;
import org.bimiinspector.api.Status;
import org.bimiinspector.api.Verdict;
import org.bimiinspector.app.ui.common.Banner;
import org.bimiinspector.app.ui.common.Dates;
import org.bimiinspector.app.ui.common.Disclosure;
import org.bimiinspector.app.ui.common.Facts;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Look;
import org.bimiinspector.app.ui.common.OutcomePill;
import org.bimiinspector.app.ui.common.Tone;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.check.mark.ChainLink;
import org.bimiinspector.internal.check.mark.CheckedMark;
import org.bimiinspector.internal.check.mark.MarkDetails;
import org.bimiinspector.internal.check.publication.Publication;
import org.bimiinspector.internal.engine.report.Inspection;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What the mark certificate says, and its chain. */
final class CertificatePane extends VBox {
    private final List<Disclosure> links = new ArrayList<>();

    CertificatePane(Inspection inspection) {
        CheckedMark mark = inspection.publication().mark();
        if (mark.chain().isEmpty()) {
            getChildren()
                    .add(Ui.grow(Ui.page(Ui.placeholder(Feather.AWARD, "No mark certificate", absence(inspection)))));
            return;
        }
        List<Node> parts = new ArrayList<>();
        if (mark.result() != MarkResult.PASS) {
            parts.add(new Banner(
                    Tone.BAD,
                    Feather.X_CIRCLE,
                    "This certificate did not pass, so what it says below is only a claim. The trace has the reason."));
        } else if (inspection.verdict() != Verdict.VERIFIED) {
            parts.add(
                    new Banner(
                            Tone.CAUTION,
                            Feather.ALERT_TRIANGLE,
                            "This is the domain's certificate, and it is valid. It does not prove that the domain sent this message."));
        }
        if (mark.details() != null) {
            parts.add(details(mark.details(), mark, inspection.publication().authority()));
        }
        for (ChainLink link : mark.chain()) {
            links.add(link(link, links.isEmpty()));
        }
        parts.add(Ui.label("CHAIN", "caption"));
        parts.add(Ui.styled(new VBox(links.toArray(Node[]::new)), "step-list"));
        getChildren().add(Ui.grow(Ui.page(parts.toArray(Node[]::new))));
    }

    void reveal(int index) {
        if (index < links.size()) {
            links.get(index).reveal();
        }
    }

    private static String absence(Inspection inspection) {
        Publication published = inspection.publication();
        if (published.authority() != null) {
            return "The record names one at " + published.authority()
                    + ", but it could not be read. The trace says why.";
        }
        return published.record() == null
                ? "No BIMI record was found or looked for, so there was no certificate to check."
                : "The domain's BIMI record names none, so no authority has checked who owns the logo.";
    }

    private static Node details(MarkDetails details, CheckedMark mark, @Nullable URI url) {
        String type = switch (details.type()) {
            case VMC -> "Verified Mark Certificate";
            case CMC -> "Common Mark Certificate";
            case UNKNOWN -> "Mark certificate of an unknown type";
        };
        Look standing = switch (mark.result()) {
            case PASS -> Look.of(Status.PASS).saying("Valid");
            case FAIL -> Look.of(Status.FAIL).saying(mark.revoked() ? "Revoked" : "Not valid");
            case NONE, TEMPERROR -> Look.of(Status.WARN).saying("Not fully checked");
        };
        Facts facts = new Facts()
                .with("Organization", details.organization(), "strong")
                .with(
                        "Domains",
                        details.names().stream().map(DomainName::toString).collect(Collectors.joining(", ")));
        details.trademark().forEach(field -> facts.with(field.label(), field.value()));
        facts.with("Valid until", Dates.exact(details.notAfter()))
                .with("Published at", Objects.toString(url, ""), "mono");
        return Ui.card(Ui.row(10, Ui.label(type, "heading"), new OutcomePill(standing)), facts);
    }

    private static Disclosure link(ChainLink link, boolean first) {
        String role = first ? "Mark" : link.subject().equals(link.issuer()) ? "Root" : "Issuer";
        Label label = Ui.label(role, "muted");
        label.setMinWidth(48);
        Supplier<Node> facts = () -> Ui.styled(new Facts(110), "indented")
                .with("Subject", link.subject())
                .with("Issuer", link.issuer())
                .with("Valid", Dates.exact(link.notBefore()) + " to " + Dates.exact(link.notAfter()))
                .with("Key", link.key())
                .with("Serial number", link.serial(), "mono")
                .with("SHA-256", link.sha256(), "mono");
        Icon icon = new Icon(first ? Feather.AWARD : Feather.CORNER_DOWN_RIGHT);
        return Ui.styled(
                new Disclosure(role + ": " + link.name(), facts, icon, label, Ui.grow(Ui.label(link.name(), "strong"))),
                "stage");
    }
}
