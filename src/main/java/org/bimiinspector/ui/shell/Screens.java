package org.bimiinspector.ui.shell;

import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.bimiinspector.ui.session.Session;
import org.jspecify.annotations.Nullable;

/** The area under the toolbar. Each screen is built when it is first needed. */
final class Screens extends StackPane {
    private final Session session;
    private final Supplier<Node> welcomeBuilder;
    private final Supplier<Workspace> workspaceBuilder;
    private @Nullable Node welcome;
    private @Nullable Workspace workspace;

    Screens(Session session, Supplier<Node> welcomeBuilder, Supplier<Workspace> workspaceBuilder) {
        this.session = session;
        this.welcomeBuilder = welcomeBuilder;
        this.workspaceBuilder = workspaceBuilder;
        setMinSize(0, 0);
        session.opened().addListener((source, before, now) -> {
            if (isMailInFront()) {
                showMail();
            }
        });
    }

    /** Shows the open messages, or the welcome screen if there are none. */
    void showMail() {
        if (session.opened().get() != null) {
            show(workspace());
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

    Workspace workspace() {
        workspace = Objects.requireNonNullElseGet(workspace, workspaceBuilder);
        return workspace;
    }

    /** Puts the keyboard on the screen in front, and not in the toolbar's text field, where paste would land. */
    void focus() {
        if (workspace != null && getChildren().contains(workspace)) {
            workspace.focus();
        } else {
            requestFocus();
        }
    }

    private boolean isMailInFront() {
        return getChildren().contains(welcome) || getChildren().contains(workspace);
    }
}
