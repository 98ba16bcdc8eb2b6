package org.bimiinspector.ui.shell;

import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.bimiinspector.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The area under the toolbar. Each screen is built when it is first needed. */
final class Screens extends StackPane {
    private final Workspace workspace;
    private final Supplier<Node> welcomeBuilder;
    private final Supplier<MailScreen> mailBuilder;
    private @Nullable Node welcome;
    private @Nullable MailScreen mail;

    Screens(Workspace workspace, Supplier<Node> welcomeBuilder, Supplier<MailScreen> mailBuilder) {
        this.workspace = workspace;
        this.welcomeBuilder = welcomeBuilder;
        this.mailBuilder = mailBuilder;
        setMinSize(0, 0);
        workspace.opened().addListener((source, before, now) -> {
            if (isMailInFront()) {
                showMail();
            }
        });
    }

    /** Shows the open messages, or the welcome screen if there are none. */
    void showMail() {
        if (workspace.opened().get() != null) {
            show(mail());
        } else {
            welcome = Objects.requireNonNullElseGet(welcome, welcomeBuilder);
            show(welcome);
        }
    }

    void show(Node screen) {
        if (!getChildren().contains(screen)) {
            getChildren().setAll(screen);
            focus();
        }
    }

    MailScreen mail() {
        mail = Objects.requireNonNullElseGet(mail, mailBuilder);
        return mail;
    }

    /** Puts the keyboard on the screen in front, and not in the toolbar's text field, where paste would land. */
    void focus() {
        if (mail != null && getChildren().contains(mail)) {
            mail.focus();
        } else {
            requestFocus();
        }
    }

    private boolean isMailInFront() {
        return getChildren().contains(welcome) || getChildren().contains(mail);
    }
}
