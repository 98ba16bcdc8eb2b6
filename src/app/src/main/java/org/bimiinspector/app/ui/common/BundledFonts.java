package org.bimiinspector.app.ui.common;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.List;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.kordamp.ikonli.feather.FeatherIkonHandler;

/** The fonts that the style sheet and the icons name. JavaFX takes the letters that they lack from the system's fonts. */
public final class BundledFonts {
    private static final String FOLDER = "/com/formdev/flatlaf/fonts/";
    private static final List<String> FILES =
            List.of("inter/Inter-Regular.otf", "inter/Inter-Bold.otf", "jetbrains_mono/JetBrainsMono-Regular.ttf");

    private BundledFonts() {}

    /** Call it before the first control is made, on any thread. Where a font cannot be loaded, the system's stands in. */
    public static void load() {
        FILES.forEach(file -> load(requireNonNull(BundledFonts.class.getResource(FOLDER + file))));
        load(new FeatherIkonHandler().getFontResource());
    }

    static Font bold(long size) {
        return Font.font("Inter", FontWeight.BOLD, (double) size);
    }

    private static void load(URL font) {
        Font.loadFont(font.toExternalForm(), 0);
    }
}
