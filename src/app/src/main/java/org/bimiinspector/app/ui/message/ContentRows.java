package org.bimiinspector.app.ui.message;

import java.util.List;
import java.util.StringJoiner;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bimiinspector.api.Status;
import org.bimiinspector.app.export.Defang;
import org.bimiinspector.app.mail.content.AttachedFile;
import org.bimiinspector.app.mail.content.Link;
import org.bimiinspector.app.mail.explain.MicrosoftHeaders;
import org.bimiinspector.app.ui.common.Disclosure;
import org.bimiinspector.app.ui.common.Facts;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Look;
import org.bimiinspector.app.ui.common.OutcomePill;
import org.bimiinspector.app.ui.common.Tone;
import org.bimiinspector.app.ui.common.Ui;
import org.kordamp.ikonli.feather.Feather;

/** The rows of the Content tab. Whatever could be taken for a link is defanged. */
final class ContentRows {
    private ContentRows() {}

    static Node link(Link link) {
        String host = Defang.text(link.describeHost());
        HBox top = Ui.row(8, hostLabel(host));
        StringJoiner spoken = new StringJoiner(", ").add("Link to " + host);
        for (Link.Remark remark : link.remarks()) {
            top.getChildren()
                    .add(new OutcomePill(Look.of(remark.alarming() ? Status.FAIL : Status.INFO)
                            .saying(remark.title())));
            spoken.add(remark.title());
        }
        VBox lines = new VBox(3, top, Ui.label(Defang.text(link.url()), "mono", "muted"));
        if (!link.text().isEmpty() && !link.text().equals(link.written())) {
            lines.getChildren().add(Ui.label("Shown as “" + Defang.text(link.text()) + "”"));
        }
        return Ui.styled(
                new Disclosure(spoken.toString(), () -> details(link), new Icon(Feather.LINK), Ui.grow(lines)),
                "stage");
    }

    static Node attachment(AttachedFile file) {
        VBox lines = new VBox(
                3,
                Ui.paragraph(file.title(), "strong"),
                Ui.paragraph(file.typeAndSize(), "muted"),
                Ui.paragraph("SHA-256 " + file.sha256(), "mono", "muted"));
        if (file.note() != null) {
            lines.getChildren().add(Tone.BAD.paint(Ui.paragraph(file.note(), "toned")));
        }
        return Ui.styled(Ui.row(10, new Icon(Feather.PAPERCLIP), Ui.grow(lines)), "stage", "hop");
    }

    static Node microsoft(List<MicrosoftHeaders.Finding> findings) {
        Facts facts = new Facts(190);
        for (MicrosoftHeaders.Finding finding : findings) {
            facts.with(
                    finding.code(),
                    finding.adverse()
                            ? Tone.BAD.paint(Ui.paragraph(finding.meaning(), "toned"))
                            : Ui.paragraph(finding.meaning()));
        }
        return Ui.card(facts, Ui.paragraph(MicrosoftHeaders.CAVEAT, "muted", "small"));
    }

    /** The end of a host says whose it is, so a long one loses its start. */
    private static Label hostLabel(String host) {
        Label label = Ui.label(host, "strong");
        label.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        return label;
    }

    private static Node details(Link link) {
        Facts facts = Ui.styled(new Facts(84), "indented");
        link.remarks().forEach(remark -> facts.with(remark.title(), Defang.text(remark.sentence())));
        return facts.with("Leads to", Defang.text(link.url()), "mono")
                .with("Written as", link.written().equals(link.url()) ? null : Defang.text(link.written()), "mono")
                .with("Shown as", Defang.text(link.text()));
    }
}
