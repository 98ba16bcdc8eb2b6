package org.bimiinspector.app.ui.message;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.app.ui.workspace.ViewState;
import org.bimiinspector.app.ui.workspace.Workspace;
import org.bimiinspector.internal.engine.report.SenderPreview;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The chosen message: its two answers, and the reasons below them. In a small window the whole pane scrolls. */
public final class MessagePane extends BorderPane {
    public static final List<String> TABS =
            List.of("Trace", "Content", "Headers", "Logo", "Certificate", "Signatures", "Route", "Evidence");
    private static final int LEAST_TABS_HEIGHT = 340;
    private static final int ROOMY_WIDTH = 760;
    /** A quicker verdict comes with no placeholder before it. */
    private static final Duration BEFORE_BUSY_SHOWS = Duration.ofMillis(700);

    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

    private final Workspace workspace;
    private final Runnable copySummary;
    private final Runnable exportReport;
    private final VBox answer = new VBox();
    private final VBox column = new VBox(answer);
    private final ScrollPane page = Ui.scrolling(column);
    private @Nullable ReasonTabs tabs;

    public MessagePane(Workspace workspace, Runnable copySummary, Runnable exportReport) {
        this.workspace = workspace;
        this.copySummary = copySummary;
        this.exportReport = exportReport;
        getStyleClass().add("message-pane");
        setMinSize(0, 0);
        widthProperty()
                .addListener(
                        (source, before, width) -> pseudoClassStateChanged(NARROW, width.doubleValue() < ROOMY_WIDTH));
        page.setFitToHeight(true);
        column.setMinHeight(USE_PREF_SIZE);
        Ui.watch(workspace.viewer().state(), this::show);
        workspace.progress().map(work -> true).orElse(false).addListener((source, before, busy) -> {
            if (busy) {
                workspace.tasks().inWindowAfter(BEFORE_BUSY_SHOWS, this::showIfNothing);
            } else {
                showIfNothing();
            }
        });
    }

    /** Puts the keyboard on the tabs, or keeps it here until they come. */
    public void focus() {
        if (tabs == null || !page.equals(getCenter())) {
            requestFocus();
            return;
        }
        if (tabs.getScene() == null) {
            applyCss(); // what is inside a scroll pane joins the scene only with its skin
        }
        tabs.requestFocus();
    }

    /** Brings a tab to the front, counting from 0. */
    public void showTab(int index) {
        if (tabs != null) {
            tabs.getSelectionModel().select(index);
            focus();
        }
    }

    private void showIfNothing() {
        if (workspace.viewer().state().get() instanceof ViewState.Nothing nothing) {
            show(nothing);
        }
    }

    private void show(ViewState state) {
        boolean hadFocus = holdsFocus();
        if (state instanceof ViewState.Message now) {
            HeadlinePane headline = new HeadlinePane(now.inspection());
            headline.offer(
                    Ui.iconButton("Copy a summary", Feather.COPY, copySummary),
                    Ui.iconButton("Export an HTML report of this message", Feather.SHARE, exportReport));
            answer.getChildren().setAll(headline, new WarningsPane(now, workspace));
            showReasons(now);
            page.setVvalue(0);
            setCenter(page);
        } else {
            setCenter(placeholder(state));
        }
        if (hadFocus) {
            focus();
        }
    }

    private void showReasons(ViewState.Message message) {
        if (tabs != null) {
            tabs.show(message);
            return;
        }
        tabs = new ReasonTabs(workspace, message);
        tabs.getSelectionModel().selectedIndexProperty().addListener((source, before, index) -> page.setVvalue(1));
        tabs.setMinHeight(0);
        tabs.setPrefHeight(LEAST_TABS_HEIGHT);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        column.getChildren().add(tabs);
    }

    /** Not isFocusWithin, which stays true when a focused pane is taken out of the scene. */
    private boolean holdsFocus() {
        Node owner = getScene() == null ? null : getScene().getFocusOwner();
        return Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(this::equals);
    }

    private Node placeholder(ViewState state) {
        if (state instanceof ViewState.Unreadable unreadable) {
            return Ui.placeholder(
                    Feather.X_OCTAGON, "This could not be inspected", unreadable.source() + ": " + unreadable.cause());
        }
        if (state instanceof ViewState.Waiting waiting) {
            SenderPreview preview = waiting.preview();
            return preview != null
                    ? new HeadlinePane(preview)
                    : Ui.placeholder(Feather.CLOCK, "Waiting for this message", waiting.source());
        }
        return workspace.progress().get() == null
                ? new Region()
                : Ui.placeholder(Feather.CLOCK, "Inspecting…", "The first verdict shows here as soon as it is ready.");
    }
}
