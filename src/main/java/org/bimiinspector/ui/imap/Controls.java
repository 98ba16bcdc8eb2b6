package org.bimiinspector.ui.imap;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.bimiinspector.base.SafeText;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small pieces that the dialog and the sidebar share. */
final class Controls {
    static final String STYLESHEET =
            requireNonNull(Controls.class.getResource("imap.css")).toExternalForm();

    private Controls() {}

    static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    static <T extends Node> T shownIf(ObservableValue<Boolean> condition, T node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    static Label note(String text) {
        Label note = styled(new Label(text), Styles.TEXT_SMALL, Styles.TEXT_MUTED);
        note.setWrapText(true);
        note.setMinHeight(Region.USE_PREF_SIZE);
        return note;
    }

    static Button iconButton(Feather icon, String name, Runnable action) {
        Button button = styled(new Button(null, new FontIcon(icon)), Styles.BUTTON_ICON, Styles.FLAT);
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A cause as a sentence. One that starts with a host name or a path keeps its case. */
    static String sentence(String cause) {
        String text = SafeText.line(cause);
        boolean word = text.matches("(?s)(the|there|cannot|an?) .*");
        return text.isEmpty() ? "" : (word ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text) + ".";
    }
}
