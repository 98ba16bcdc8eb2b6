package org.bimiinspector.ui.brand;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.bimiinspector.batch.Context;
import org.bimiinspector.ui.common.Tasks;
import org.bimiinspector.ui.common.Ui;
import org.kordamp.ikonli.feather.Feather;

/** The brand team's screen. Keep one for the window's life, so that the user's drafts stay. */
public final class BrandScreen extends BorderPane {
    private static final Duration FILE_POLL = Duration.millis(500);

    private final BrandModel model;
    private final RequestPane requestPane;
    private final DomainTablePane table;
    private final ReportPane report;

    /** {@code context} is asked on the window's thread, before each check. */
    public BrandScreen(Supplier<Context> context, Tasks tasks) {
        model = new BrandModel(context, tasks);
        requestPane = new RequestPane(model);
        table = new DomainTablePane(model);
        report = new ReportPane(model, tasks);
        getStyleClass().add("brand-screen");
        getStylesheets().add(Parts.stylesheet());
        setLeft(requestPane);
        Stream.<Observable>of(model.shown, model.expectedRows, model.problem, model.busy)
                .forEach(value -> value.addListener(changed -> arrange()));
        arrange();
        takeDrops();
        watchFiles();
    }

    /** Whether a file is a logo or a mark certificate, by its name. */
    public static boolean accepts(Path file) {
        return DraftKind.of(file).isPresent();
    }

    /** Checks one or many domains, URLs or addresses. Blank text only puts the cursor in the field. */
    public void check(String typed) {
        if (!typed.isBlank()) {
            model.ask(model.request.get().withDomains(typed));
        }
        Platform.runLater(requestPane::focusDomain);
    }

    /** Tries these logo and certificate files, with the domain on screen or with none. */
    public void open(List<Path> files) {
        model.open(files);
    }

    /** Checks again, after the settings or the network mode have changed. */
    public void refresh() {
        model.refresh();
    }

    private void arrange() {
        Optional<Shown> shown = model.shown.get();
        boolean busy = model.busy.get();
        String problem = model.problem.get();
        Node before = getCenter();
        if (shown.isPresent()) {
            report.show(shown.get());
            setCenter(report);
        } else if (model.expectedRows.get() > 0) {
            setCenter(table);
        } else if (busy) {
            setCenter(Ui.styled(new VBox(Parts.spinner(), Ui.label("Checking…", "muted")), "nothing", "backdrop"));
        } else if (!problem.isEmpty()) {
            setCenter(Ui.styled(
                    Ui.placeholder(Feather.ALERT_TRIANGLE, "That could not be checked", problem), "backdrop"));
        } else {
            setCenter(Ui.styled(
                    Ui.placeholder(
                            Feather.AWARD,
                            "Get your logo ready for the inbox",
                            "Check a domain to see what its mail would show, and what to fix. Or drop a designer's SVG or a mark certificate here, to preview and repair it before you publish."),
                    "backdrop"));
        }
        if (report.equals(before) && table.equals(getCenter())) {
            table.focusRows();
        } else if (table.equals(before) && report.equals(getCenter())) {
            report.focusTabs();
        }
    }

    private void takeDrops() {
        setOnDragOver(event -> {
            if (!drafts(event).isEmpty() || isText(event)) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        setOnDragDropped(event -> {
            List<Path> files = drafts(event);
            if (!files.isEmpty()) {
                open(files);
            } else if (isText(event)) {
                model.takeText(event.getDragboard().getString());
            } else {
                return;
            }
            event.setDropCompleted(true);
            event.consume();
        });
    }

    private static boolean isText(DragEvent event) {
        return event.getDragboard().hasString() && !event.getDragboard().hasFiles();
    }

    private static List<Path> drafts(DragEvent event) {
        Dragboard board = event.getDragboard();
        return board.hasFiles()
                ? board.getFiles().stream()
                        .map(File::toPath)
                        .filter(BrandScreen::accepts)
                        .toList()
                : List.of();
    }

    /** Polling sees every kind of save, on network drives too, where a watch service does not. */
    private void watchFiles() {
        Timeline poll = new Timeline(new KeyFrame(FILE_POLL, tick -> model.pollFiles()));
        poll.setCycleCount(Animation.INDEFINITE);
        Ui.watch(
                sceneProperty()
                        .flatMap(Scene::windowProperty)
                        .flatMap(Window::showingProperty)
                        .orElse(false),
                showing -> {
                    if (showing) {
                        poll.play();
                    } else {
                        poll.stop();
                    }
                });
    }
}
