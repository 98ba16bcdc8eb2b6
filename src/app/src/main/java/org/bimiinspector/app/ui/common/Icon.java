package org.bimiinspector.app.ui.common;

import java.util.List;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.feather.FeatherIkonHandler;

/**
 * A glyph of the Feather font, sized and coloured by the style sheet. Ikonli's FontIcon gives each icon a style of its
 * own, which JavaFX must parse and cannot share, so a screen of those comes late.
 */
public final class Icon extends Text {
    private static final double USUAL_SIZE = 16;
    private static final String FAMILY = new FeatherIkonHandler().getFontFamily();
    private static final StyleablePropertyFactory<Icon> STYLES = new StyleablePropertyFactory<>(List.of());
    private static final CssMetaData<Icon, Number> SIZE =
            STYLES.createSizeCssMetaData("-fx-icon-size", icon -> icon.size);

    static {
        STYLES.createPaintCssMetaData("-fx-icon-color", Icon::colour);
    }

    private final StyleableProperty<Number> size = new SimpleStyleableObjectProperty<>(SIZE, USUAL_SIZE) {
        @Override
        protected void invalidated() {
            setFont(Font.font(FAMILY, get().doubleValue()));
        }
    };

    public Icon(Feather glyph) {
        getStyleClass().add("glyph");
        setFont(Font.font(FAMILY, USUAL_SIZE));
        show(glyph);
    }

    public void show(Feather glyph) {
        setText(Character.toString(glyph.getCode()));
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLES.getCssMetaData();
    }

    @SuppressWarnings("unchecked") // JavaFX's own properties are styleable, and do not declare it
    private StyleableProperty<Paint> colour() {
        return (StyleableProperty<Paint>) fillProperty();
    }
}
