package org.bimiinspector.app.ui.common;

import javafx.scene.control.ScrollPane;
import javafx.scene.control.Skin;
import javafx.scene.control.skin.ScrollPaneSkin;

/** A scroll pane whose content is as wide as itself, and scrolls up and down only. */
public class VerticalScroll extends ScrollPane {
    public VerticalScroll() {
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        ScrollPaneSkin skin = new ScrollPaneSkin(this);
        // A bar that never shows would still be built and styled.
        skin.getChildren().remove(skin.getHorizontalScrollBar());
        // With its cache, the viewport paints the content into a picture, and then that picture onto the screen.
        skin.getChildren().forEach(part -> part.setCache(false));
        return skin;
    }
}
