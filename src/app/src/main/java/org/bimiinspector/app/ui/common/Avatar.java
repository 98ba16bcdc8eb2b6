package org.bimiinspector.app.ui.common;

import java.util.Arrays;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.SafeText;
import org.jspecify.annotations.Nullable;

/** A sender as a mail client shows one: a logo in a circle, or grey initials. Give it only logos that are earned. */
public final class Avatar extends StackPane {
    private final Label initials = new Label();
    private final LogoPicture picture;

    public Avatar(int size) {
        picture = new LogoPicture(size, true);
        // Bound, or the style sheet's font would replace it.
        initials.fontProperty().bind(new SimpleObjectProperty<>(BundledFonts.bold(Math.round(size * 0.36))));
        Circle backing = Ui.styled(new Circle(size / 2.0 - 0.5), "backing");
        backing.visibleProperty().bind(picture.imageProperty().isNotNull());
        getChildren().addAll(initials, backing, picture, Ui.styled(new Region(), "rim"));
        getStyleClass().add("avatar");
        setMinSize(size, size);
        setMaxSize(size, size);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    public void show(String name, @Nullable Bytes logo) {
        initials.setText(initialsOf(name));
        picture.show(logo);
        setAccessibleText((logo == null ? "No logo for " : "Logo of ") + SafeText.excerpt(name));
    }

    /** Letters and digits alone, so that a display name cannot put a tick or an emblem where a logo would be. */
    static String initialsOf(String name) {
        StringBuilder letters = new StringBuilder();
        Arrays.stream(name.split("\\s+", 8))
                .flatMapToInt(word ->
                        word.codePoints().filter(Character::isLetterOrDigit).limit(1))
                .limit(2)
                .forEach(letter -> letters.appendCodePoint(Character.toUpperCase(letter)));
        return letters.isEmpty() ? "?" : letters.toString();
    }
}
