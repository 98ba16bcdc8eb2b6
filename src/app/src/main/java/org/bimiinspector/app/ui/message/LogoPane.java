package org.bimiinspector.app.ui.message;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import org.bimiinspector.app.ui.common.CodeView;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.LogoPicture;
import org.bimiinspector.app.ui.common.OutcomePill;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.engine.report.Inspection;
import org.bimiinspector.internal.rule.Exhibit;
import org.kordamp.ikonli.feather.Feather;

/** The stamped, hosted and certified logos side by side, and the text of one of them. */
final class LogoPane extends VBox {
    private static final int PICTURE_SIZE = 112;
    private static final int SOURCE_HEIGHT = 260;

    private final List<LogoCopy> copies;
    private final VBox source = new VBox(8);

    LogoPane(Inspection inspection) {
        copies = LogoCopy.of(inspection);
        HBox cards = new HBox(12);
        copies.forEach(copy -> cards.getChildren().add(Ui.grow(card(copy))));
        getChildren().add(Ui.grow(Ui.page(cards, source)));
    }

    /** Shows a place in the file that the trace checked, which is the certified one where there is one. */
    void reveal(Exhibit.SvgPosition place) {
        for (LogoCopy copy : List.of(copies.get(2), copies.get(1), copies.get(0))) {
            Bytes svg = copy.svg();
            if (svg != null) {
                showSource(copy.title(), svg).reveal(place.line(), place.column());
                return;
            }
        }
    }

    private VBox card(LogoCopy copy) {
        StackPane frame = Ui.styled(new StackPane(), "logo-frame");
        VBox card = Ui.styled(
                Ui.card(Ui.label(copy.title(), "heading"), frame, new OutcomePill(copy.standing())), "logo-card");
        Label place = Ui.tip(Ui.label(copy.place(), "muted", "small"), copy.place());
        place.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        card.getChildren().add(place);
        Bytes svg = copy.svg();
        if (svg == null) {
            frame.getChildren().add(Ui.styled(new Icon(Feather.IMAGE), "chevron"));
            return card;
        }
        String which = "the " + Spelling.lower(copy.title()) + " logo";
        if (copy.earned()) {
            frame.getChildren().add(Ui.named(picture(svg), copy.title() + " logo"));
        } else {
            Button show =
                    Ui.button("Show", Feather.EYE, () -> frame.getChildren().setAll(struck(svg)), "small");
            frame.getChildren().add(Ui.named(show, "Show " + which + ", which was rejected"));
        }
        String digest =
                Spelling.count(svg.length(), "byte") + " · " + svg.sha256().substring(0, 12);
        card.getChildren()
                .addAll(
                        Ui.tip(Ui.label(digest, "muted", "small"), "SHA-256 " + svg.sha256()),
                        Ui.named(
                                Ui.button("Source", Feather.CODE, () -> showSource(copy.title(), svg), "small"),
                                "Show the source of " + which));
        return card;
    }

    private static Node picture(Bytes svg) {
        LogoPicture picture = new LogoPicture(PICTURE_SIZE);
        picture.show(svg);
        return Ui.styled(new StackPane(picture), "paper");
    }

    private static Node struck(Bytes svg) {
        Label label = Ui.label("REJECTED", "rejected-label");
        StackPane.setAlignment(label, Pos.BOTTOM_CENTER);
        int end = PICTURE_SIZE - 6;
        StackPane struck = new StackPane(
                picture(svg),
                Ui.styled(new Line(0, 0, end, end), "strike"),
                Ui.styled(new Line(end, 0, 0, end), "strike"),
                label);
        return Ui.named(struck, "A rejected logo, struck through");
    }

    private CodeView showSource(String title, Bytes svg) {
        CodeView code = new CodeView(title + " logo's source", svg.asUtf8());
        code.setPrefHeight(SOURCE_HEIGHT);
        source.getChildren().setAll(Ui.label(title + " logo's source", "strong"), code);
        Ui.scrollTo(source);
        code.requestFocus();
        return code;
    }
}
