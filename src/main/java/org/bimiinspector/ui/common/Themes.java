package org.bimiinspector.ui.common;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import org.bimiinspector.settings.Theme;

/** AtlantaFX's Primer, in light or dark, under our own style sheet. */
public final class Themes {
    private Themes() {}

    /** Switches every window of the program. */
    public static void use(Theme theme) {
        Application.setUserAgentStylesheet(
                switch (theme) {
                    case LIGHT -> new PrimerLight().getUserAgentStylesheetBSS();
                    case DARK -> new PrimerDark().getUserAgentStylesheetBSS();
                });
    }

    /** A scene with our style sheet. Dialogs and menus take it from their owner. */
    public static Scene scene(Parent root, double width, double height) {
        Scene scene = new Scene(root, width, height);
        scene.getStylesheets()
                .add(requireNonNull(Themes.class.getResource("app.css")).toExternalForm());
        return scene;
    }
}
