package org.bimiinspector.app.ui.common;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.bimiinspector.internal.base.SafeText;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Short ways to make the controls that every screen uses. All text is treated as hostile. */
public final class Ui {
    /** Laying out more than this in one label stalls the window. */
    private static final int MAX_LABEL_CHARS = 4_000;

    private static final int SCROLL_MARGIN = 12;

    private Ui() {}

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Gives a control the name that a screen reader says. */
    public static <N extends Node> N named(N node, String name) {
        node.setAccessibleText(name);
        return node;
    }

    /** Text made safe and short enough for one label. */
    public static String safe(String text) {
        return SafeText.line(text.length() <= MAX_LABEL_CHARS ? text : text.substring(0, MAX_LABEL_CHARS) + "…");
    }

    /** One line, cut short where it does not fit. Styles: {@code muted}, {@code mono}, {@code strong}, {@code small}. */
    public static Label label(String text, String... styles) {
        return styled(new Label(safe(text)), styles);
    }

    /** One line that is never cut short. */
    public static Label fixed(String text, String... styles) {
        Label label = label(text, styles);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** Text that wraps, and that its context menu copies. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setOnContextMenuRequested(event -> {
            new ContextMenu(item("Copy", () -> copy(label.getText())))
                    .show(label.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
        return label;
    }

    public static Button button(String text, @Nullable Feather icon, Runnable action, String... styles) {
        Button button = styled(new Button(safe(text), icon == null ? null : new Icon(icon)), styles);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button with no text; {@code name} is its tooltip and its accessible name. */
    public static Button iconButton(String name, Feather icon, Runnable action) {
        return tip(named(button("", icon, action, "button-icon", "flat", "quiet"), name), name);
    }

    /** Adds a tooltip, which is made only when the pointer first arrives. */
    public static <C extends Control> C tip(C control, String text) {
        control.setAccessibleHelp(text);
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null) {
                Tooltip tooltip = new Tooltip(safe(text));
                tooltip.setWrapText(true);
                tooltip.setMaxWidth(420);
                control.setTooltip(tooltip);
            }
        });
        return control;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(safe(text));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Children side by side, centred vertically. */
    public static HBox row(double spacing, Node... children) {
        HBox row = new HBox(spacing, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Lets a child of an HBox or VBox take the room that is left, and give way first. */
    public static <R extends Region> R grow(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMinWidth(0);
        region.setPrefWidth(0);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    public static Region spacer() {
        return grow(new Region());
    }

    public static VBox card(Node... children) {
        return styled(new VBox(children), "panel");
    }

    /** A padded column that scrolls up and down. */
    public static ScrollPane page(Node... children) {
        return styled(scrolling(styled(new VBox(children), "page")), "page-scroll");
    }

    /** Scrolls up and down only. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new VerticalScroll();
        scroll.setContent(content);
        return scroll;
    }

    /** Scrolls the page that holds a node until the node is at its top, or as near as it goes. */
    public static void scrollTo(Node node) {
        if (node.getScene() == null) {
            return;
        }
        node.getScene().getRoot().applyCss();
        node.getScene().getRoot().layout();
        for (Node above = node.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane page) {
                Node content = page.getContent();
                double travel = content.getLayoutBounds().getHeight()
                        - page.getViewportBounds().getHeight();
                double top = content.sceneToLocal(node.localToScene(0, 0)).getY() - SCROLL_MARGIN;
                page.setVvalue(travel <= 0 ? 0 : Math.max(0, Math.min(1, top / travel)));
                return;
            }
        }
    }

    /** What stands in a pane that has nothing to show. */
    public static VBox placeholder(Feather icon, String title, String text) {
        return styled(new VBox(new Icon(icon), paragraph(title, "heading"), paragraph(text, "muted")), "nothing");
    }

    /** Shows a node, or hides it and gives up its room. */
    public static void present(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Runs {@code action} with the value now, and after each change. */
    public static <T> void watch(ObservableValue<T> value, Consumer<? super T> action) {
        action.accept(value.getValue());
        value.addListener((source, before, now) -> action.accept(now));
    }

    public static void copy(String text) {
        ClipboardContent content = new ClipboardContent();
        content.putString(text);
        Clipboard.getSystemClipboard().setContent(content);
    }
}
