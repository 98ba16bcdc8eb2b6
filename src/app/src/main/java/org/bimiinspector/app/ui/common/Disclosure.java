package org.bimiinspector.app.ui.common;

import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A heading that opens and closes what is below it, by click, Space, Enter or the arrows. The body is built on demand. */
public final class Disclosure extends VBox {
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

    private final Icon chevron = Ui.styled(new Icon(Feather.CHEVRON_RIGHT), "chevron");
    private final HBox heading;
    private final Supplier<Node> content;
    private @Nullable Node body;
    private boolean open;

    /** {@code name} is what a screen reader says for the heading, which is {@code parts} side by side. */
    public Disclosure(String name, Supplier<Node> content, Node... parts) {
        this.content = content;
        heading = new Heading();
        heading.getChildren().addAll(parts);
        heading.getChildren().add(chevron);
        heading.setAccessibleText(Ui.safe(name));
        getStyleClass().add("disclosure");
        getChildren().add(heading);
    }

    public void setOpen(boolean wanted) {
        open = wanted;
        if (open && body == null) {
            body = Ui.styled(content.get(), "disclosed");
            getChildren().add(body);
        }
        if (body != null) {
            Ui.present(body, open);
        }
        chevron.show(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
        pseudoClassStateChanged(OPEN, open);
        heading.notifyAccessibleAttributeChanged(AccessibleAttribute.EXPANDED);
    }

    /** Opens it, and brings it into view with the keyboard's focus. */
    public void reveal() {
        setOpen(true);
        Ui.scrollTo(this);
        heading.requestFocus();
    }

    private final class Heading extends HBox {
        Heading() {
            getStyleClass().add("disclosure-heading");
            setFocusTraversable(true);
            setAccessibleRole(AccessibleRole.TITLED_PANE);
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY) {
                    requestFocus();
                    setOpen(!open);
                }
            });
            setOnKeyPressed(this::press);
        }

        private void press(KeyEvent event) {
            switch (event.getCode()) {
                case SPACE, ENTER -> setOpen(!open);
                case RIGHT -> setOpen(true);
                case LEFT -> setOpen(false);
                default -> {
                    return;
                }
            }
            event.consume();
        }

        @Override
        public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
            return attribute == AccessibleAttribute.EXPANDED
                    ? open
                    : super.queryAccessibleAttribute(attribute, parameters);
        }

        @Override
        public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
            switch (action) {
                case EXPAND -> setOpen(true);
                case COLLAPSE -> setOpen(false);
                default -> super.executeAccessibleAction(action, parameters);
            }
        }
    }
}
