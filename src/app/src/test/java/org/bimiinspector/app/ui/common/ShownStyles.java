package org.bimiinspector.app.ui.common;

import java.util.List;
import javafx.scene.Node;
import org.bimiinspector.app.testing.Fx;

/** A control whose rules the build cuts from the theme would show bare, with no error. */
public final class ShownStyles {
    private ShownStyles() {}

    /** The style classes on screen that the theme has lost. Call it on the window's thread. */
    public static List<String> cutFromTheTheme() {
        return Fx.visible(Node.class).stream()
                .flatMap(node -> node.getStyleClass().stream())
                .filter(name -> StyleCompiler.UNUSED.stream().anyMatch(name::startsWith))
                .distinct()
                .toList();
    }
}
