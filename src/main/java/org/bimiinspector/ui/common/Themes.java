package org.bimiinspector.ui.common;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.bimiinspector.settings.Theme;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** AtlantaFX's Primer, in light or dark, under our own style sheet. */
public final class Themes {
    private Themes() {}

    /** Switches every window of the program. */
    public static void use(Theme theme) {
        String sheet = switch (theme) {
            case LIGHT -> new PrimerLight().getUserAgentStylesheetBSS();
            case DARK -> new PrimerDark().getUserAgentStylesheetBSS();
        };
        if (!Objects.equals(sheet, Application.getUserAgentStylesheet())) { // or JavaFX would read it again
            Application.setUserAgentStylesheet(sheet);
        }
    }

    /** Loads the fonts, the style sheets and the commonest controls, by laying out a scene that is never shown. */
    public static void preload(Supplier<Theme> theme) {
        FontIcon icon = new FontIcon(Feather.CHECK);
        use(theme.get());
        Parent sample = new HBox(new Label("A", icon), Ui.label("A", "strong"), new Button("A"));
        scene(sample, 1, 1);
        sample.applyCss();
        sample.layout();
    }

    /** A scene with our style sheet. Dialogs and menus take it from their owner. */
    public static Scene scene(Parent root, double width, double height) {
        Scene scene = new Scene(root, width, height);
        scene.getStylesheets()
                .add(requireNonNull(Themes.class.getResource("app.css")).toExternalForm());
        return scene;
    }
}
