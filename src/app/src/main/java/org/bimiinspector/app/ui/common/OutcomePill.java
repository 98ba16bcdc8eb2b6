package org.bimiinspector.app.ui.common;

import javafx.scene.control.Label;

/** An outcome as a pill. The style class {@code large} makes it a headline, and {@code bare} drops the pill. */
public final class OutcomePill extends Label {
    private final Icon icon;

    public OutcomePill(Look look, String... styles) {
        getStyleClass().add("badge");
        getStyleClass().addAll(styles);
        setMinWidth(USE_PREF_SIZE);
        icon = new Icon(look.icon());
        setGraphic(icon);
        show(look);
    }

    public void show(Look look) {
        setText(look.word());
        icon.show(look.icon());
        look.tone().paint(this);
    }
}
