package org.bimiinspector.ui.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.bimiinspector.base.Words;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.rule.Exhibit;
import org.bimiinspector.rule.Step;
import org.bimiinspector.ui.common.LazyTab;
import org.bimiinspector.ui.common.StepList;
import org.bimiinspector.ui.common.Ui;
import org.bimiinspector.ui.signature.SignaturePane;
import org.bimiinspector.ui.workspace.Showing;
import org.bimiinspector.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The chosen message. The tab stays as the user moves from one message to the next, and only that tab is built. */
public final class MessagePane extends BorderPane {
    public static final List<String> TABS =
            List.of("Trace", "Headers", "Logo", "Certificate", "Signatures", "Route", "Evidence");

    private final Workspace workspace;
    private final Runnable copySummary;
    private final Runnable exportReport;
    private final Executor later;
    private final VBox answer = new VBox();
    private final TabPane tabs = Ui.named(Ui.styled(new TabPane(), "reasons"), "Reasons");
    private final LazyTab<Node> trace = new LazyTab<>(TABS.get(0), this::trace);
    private final LazyTab<HeadersPane> headers = new LazyTab<>(TABS.get(1), () -> new HeadersPane(inspection()));
    private final LazyTab<LogoPane> logo = new LazyTab<>(TABS.get(2), () -> new LogoPane(inspection()));
    private final LazyTab<CertificatePane> certificate =
            new LazyTab<>(TABS.get(3), () -> new CertificatePane(inspection()));
    private final LazyTab<EvidencePane> evidence = new LazyTab<>(TABS.get(6), this::evidence);
    private final List<LazyTab<?>> allTabs;
    private Showing.@Nullable Message message;
    private boolean allStagesOpen;

    /** {@code later} builds the tabs. */
    public MessagePane(Workspace workspace, Runnable copySummary, Runnable exportReport, Executor later) {
        this.later = later;
        this.workspace = workspace;
        this.copySummary = copySummary;
        this.exportReport = exportReport;
        allTabs = List.of(
                trace,
                headers,
                logo,
                certificate,
                new LazyTab<>(TABS.get(4), () -> new SignaturePane(requireNonNull(message), workspace)),
                new LazyTab<>(TABS.get(5), () -> new RoutePane(inspection(), workspace)),
                evidence);
        setMinWidth(0);
        setTop(answer); // before the tabs, so that Tab moves in reading order

        Ui.watch(workspace.viewer().showing(), this::show);
        workspace.progress().map(work -> true).orElse(false).addListener((source, before, busy) -> {
            if (workspace.viewer().showing().get() instanceof Showing.Nothing nothing) {
                show(nothing);
            }
        });
    }

    /** Puts the keyboard on the tabs, or keeps it here until they come. */
    public void focus() {
        (tabs.equals(getCenter()) ? tabs : this).requestFocus();
    }

    /** Brings a tab to the front, counting from 0. */
    public void showTab(int index) {
        tabs.getSelectionModel().select(index);
        tabs.requestFocus();
    }

    private void show(Showing showing) {
        if (showing instanceof Showing.Message now) {
            boolean hadFocus = holdsFocus();
            message = now;
            HeadlinePane headline = new HeadlinePane(now.inspection());
            answer.getChildren().setAll(headline, new WarningsPane(now, workspace));
            later.execute(() -> {
                headline.offer(
                        Ui.iconButton("Copy a summary", Feather.COPY, copySummary),
                        Ui.iconButton("Export an HTML report of this message", Feather.SHARE, exportReport));
                showReasons(hadFocus || holdsFocus());
            });
        } else {
            answer.getChildren().clear();
            setCenter(placeholder(showing));
        }
    }

    private void showReasons(boolean takeFocus) {
        if (answer.getChildren().isEmpty()) {
            return; // the message has gone in the meantime
        }
        if (tabs.getTabs().isEmpty()) {
            tabs.getTabs().addAll(allTabs);
        } else {
            allTabs.forEach(LazyTab::reset);
        }
        setCenter(tabs);
        if (takeFocus) {
            tabs.requestFocus();
        }
    }

    /** Not isFocusWithin, which stays true when a focused pane is taken out of the scene. */
    private boolean holdsFocus() {
        Node owner = getScene() == null ? null : getScene().getFocusOwner();
        return Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(this::equals);
    }

    private Node placeholder(Showing showing) {
        if (showing instanceof Showing.Unreadable unreadable) {
            return Ui.placeholder(
                    Feather.X_OCTAGON, "This could not be inspected", unreadable.source() + ": " + unreadable.cause());
        }
        if (showing instanceof Showing.Waiting waiting) {
            return Ui.placeholder(Feather.CLOCK, "Waiting for this message", waiting.source());
        }
        return workspace.progress().get() == null
                ? new Region()
                : Ui.placeholder(Feather.CLOCK, "Inspecting…", "The first verdict shows here as soon as it is ready.");
    }

    private Inspection inspection() {
        return requireNonNull(message).inspection();
    }

    private Node trace() {
        List<Step> steps = inspection().trace();
        StepList list = new StepList(steps, this::wayToEvidence);
        list.setId("trace");
        CheckBox all = Ui.styled(new CheckBox("Show every step"), "small");
        all.setSelected(allStagesOpen);
        if (allStagesOpen) {
            list.setAllOpen(true);
        }
        all.selectedProperty().addListener((source, before, open) -> {
            allStagesOpen = open;
            list.setAllOpen(open);
        });
        return Ui.page(
                Ui.row(
                        8,
                        Ui.label(Words.count(steps.size(), "step").toUpperCase(Locale.ROOT), "caption"),
                        Ui.spacer(),
                        all),
                list);
    }

    private EvidencePane evidence() {
        Showing.Message now = requireNonNull(message);
        return new EvidencePane(now.inspection(), now.context().engine().policy(), workspace.originOfAnswers(now));
    }

    private Optional<Runnable> wayToEvidence(Step step) {
        Exhibit exhibit = step.exhibit();
        if (exhibit instanceof Exhibit.Header header) {
            return Optional.of(() -> headers.open().reveal(header.index()));
        }
        if (exhibit instanceof Exhibit.Dns dns) {
            return Optional.of(() -> evidence.open().reveal(dns.name()));
        }
        if (exhibit instanceof Exhibit.Web web) {
            return Optional.of(() -> evidence.open().reveal(web.url()));
        }
        if (exhibit instanceof Exhibit.SvgPosition place) {
            return Optional.of(() -> logo.open().reveal(place));
        }
        return exhibit instanceof Exhibit.Certificate link
                ? Optional.of(() -> certificate.open().reveal(link.index()))
                : Optional.empty();
    }
}
