package org.bimiinspector.app.ui.common;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** A sentence that needs the reader's attention, with what can be done about it. */
public final class Banner extends HBox {
    public Banner(Tone tone, Feather icon, String text, Node... actions) {
        getStyleClass().add("banner");
        tone.paint(this);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Ui.styled(new Icon(icon), "toned"), Ui.grow(Ui.paragraph(text)));
        getChildren().addAll(actions);
    }
}
