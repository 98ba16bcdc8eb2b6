package org.bimiinspector.app.ui.brand;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.VBox;
import org.bimiinspector.app.ui.common.Dialogs;
import org.bimiinspector.app.ui.common.Disclosure;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.app.ui.common.VerticalScroll;
import org.bimiinspector.internal.base.Spelling;
import org.kordamp.ikonli.feather.Feather;

/** The side bar: which domains to check, and the drafts to try with them. */
final class RequestPane extends VerticalScroll {
    private final BrandModel model;
    private final TextField domains = field("Domains to check", "brand.example", ", ");
    private final TextField selector = field("Selector", "default", "");
    private final TextField localPart = field("Local part", "none", "");
    private final TextField record = Ui.styled(field("BIMI record to try", "v=BIMI1; l=https://…", " "), "mono");
    private final TextField folder = field("Web folder for the files", "https://brand.example/bimi/", "");

    RequestPane(BrandModel model) {
        this.model = model;
        getStyleClass().add("request-pane");
        Button clearRecord = Ui.iconButton("Remove the record", Feather.X, () -> {
            record.clear();
            submit();
        });
        Ui.watch(record.textProperty(), text -> Ui.present(clearRecord, !text.isEmpty()));
        Disclosure more = new Disclosure(
                "More options",
                () -> new VBox(
                        10,
                        new VBox(4, labelled("Web folder for the files", folder, "caption"), folder),
                        Ui.row(8, column("Selector", selector), column("Name before the @", localPart)),
                        new VBox(
                                4,
                                labelled("BIMI record to try", record, "caption"),
                                Ui.row(2, Ui.grow(record), clearRecord)),
                        Ui.paragraph("Few brands need these. Press Enter to apply them.", "muted", "small")),
                Ui.grow(Ui.label("More options", "heading")));
        setContent(Ui.styled(
                new VBox(
                        labelled("Domain", domains, "heading"),
                        Ui.row(8, Ui.grow(domains), Ui.button("Check", null, this::submit, "accent")),
                        Ui.paragraph(
                                "The part of your mail address after the @. You can enter several.", "muted", "small"),
                        Ui.button("Open a list of domains…", Feather.LIST, this::chooseList, "small", "flat"),
                        new Separator(),
                        Ui.label("Try before publishing", "heading"),
                        Ui.paragraph(
                                "These files are checked in place of the published ones, and again whenever they change.",
                                "muted",
                                "small"),
                        slot(DraftKind.LOGO, Feather.IMAGE),
                        slot(DraftKind.MARK, Feather.AWARD),
                        new Separator(),
                        more),
                "request"));
        record.textProperty().addListener((source, before, now) -> more.setOpen(true));
        // A field follows the model only when its own value changes, so that text half typed survives a drop.
        Ui.watch(model.request.map(BrandRequest::domains), text -> fill(domains, text));
        Ui.watch(model.request.map(BrandRequest::record), text -> fill(record, text));
    }

    void focusDomain() {
        applyCss(); // the fields join the scene only with the scroll pane's skin
        domains.requestFocus();
    }

    private static void fill(TextField field, String text) {
        if (!text.equals(field.getText().strip())) {
            field.setText(text);
            field.end();
        }
    }

    private void submit() {
        model.ask(typed());
    }

    private BrandRequest typed() {
        return model.request
                .get()
                .withText(domains.getText(), selector.getText(), localPart.getText(), record.getText())
                .withFolder(folder.getText());
    }

    private Node slot(DraftKind kind, Feather icon) {
        String noun = Spelling.lower(kind.title());
        Label name = Ui.label("", "small");
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        Button choose = Ui.button("", null, () -> choose(kind), "slot");
        choose.setGraphic(Ui.row(10, new Icon(icon), new VBox(1, Ui.label(kind.title(), "strong"), name)));
        Button remove = Ui.iconButton("Remove the " + noun, Feather.X, () -> {
            model.choose(kind, null);
            choose.requestFocus();
        });
        Ui.watch(model.request, request -> {
            Path file = request.files().get(kind);
            name.setText(file == null ? kind.prompt() : Ui.safe(String.valueOf(file.getFileName())));
            choose.setAccessibleText(kind.title() + ": " + name.getText());
            choose.pseudoClassStateChanged(PseudoClass.getPseudoClass("filled"), file != null);
            Ui.present(remove, file != null);
        });
        return Ui.row(2, Ui.grow(choose), remove);
    }

    private void choose(DraftKind kind) {
        Dialogs.chooseFiles(
                        getScene().getWindow(),
                        "Try a " + Spelling.lower(kind.title()),
                        kind.patterns().toArray(String[]::new))
                .stream()
                .findFirst()
                .ifPresent(file -> model.ask(typed().withFile(kind, file)));
    }

    private void chooseList() {
        List<Path> files =
                Dialogs.chooseFiles(getScene().getWindow(), "Open a list of domains", "*.csv", "*.tsv", "*.txt");
        files.stream().findFirst().ifPresent(model::openList);
    }

    private static Node column(String title, TextField field) {
        return Ui.grow(new VBox(4, labelled(title, field, "caption"), field));
    }

    private static Label labelled(String title, Node field, String style) {
        Label label = Ui.label(title, style);
        label.setLabelFor(field);
        return label;
    }

    /** A plain field would run the lines of a pasted list together. */
    private TextField field(String name, String prompt, String lineBreak) {
        TextField field = new TextField() {
            @Override
            public void paste() {
                String text = Clipboard.getSystemClipboard().getString();
                replaceSelection(
                        text == null
                                ? ""
                                : text.strip()
                                        .replace('\t', ' ')
                                        .lines()
                                        .map(String::strip)
                                        .collect(Collectors.joining(lineBreak)));
            }
        };
        field.setPromptText(prompt);
        field.setOnAction(event -> submit());
        return Ui.named(field, name);
    }
}
