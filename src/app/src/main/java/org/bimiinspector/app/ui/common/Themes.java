package org.bimiinspector.app.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import org.bimiinspector.app.config.Theme;

/** AtlantaFX's Primer, in light or dark, under our own style sheets. The build makes the files: see {@link StyleCompiler}. */
public final class Themes {
    private Themes() {}

    /** Switches every window of the program. Call it before the first control is made. */
    public static void use(Theme theme) {
        String sheet = sheet(
                switch (theme) {
                    case LIGHT -> "primer-light.bss";
                    case DARK -> "primer-dark.bss";
                });

        if (!Objects.equals(sheet, Application.getUserAgentStylesheet())) { // or JavaFX would read it again
            Application.setUserAgentStylesheet(sheet);
        }
    }

    /** A scene with our style sheets. Dialogs and menus take them from their owner. */
    public static Scene scene(Parent root, double width, double height) {
        Scene scene = new Scene(root, width, height);
        scene.getStylesheets().add(sheet("app.bss"));
        return scene;
    }

    private static String sheet(String name) {
        return requireNonNull(Themes.class.getResource(name), name).toExternalForm();
    }
}
