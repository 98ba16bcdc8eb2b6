package org.bimiinspector.app.ui.message;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bimiinspector.api.Status;
import org.bimiinspector.app.mail.explain.Route;
import org.bimiinspector.app.ui.common.Banner;
import org.bimiinspector.app.ui.common.Dates;
import org.bimiinspector.app.ui.common.Icon;
import org.bimiinspector.app.ui.common.Look;
import org.bimiinspector.app.ui.common.OutcomePill;
import org.bimiinspector.app.ui.common.Tone;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.app.ui.workspace.Workspace;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.check.auth.results.MethodResult;
import org.bimiinspector.internal.check.auth.results.ResultsHeader;
import org.bimiinspector.internal.engine.report.Inspection;
import org.bimiinspector.internal.message.Header;
import org.bimiinspector.internal.message.Hop;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Received hops and the results headers, from the last host to the first, and where the sender's text begins. */
final class RoutePane extends VBox {
    private static final int MOST_RESULTS = 30;
    private static final String NO_HOPS = "The message has no Received header, so it does not say where it has been.";

    private final Workspace workspace;

    RoutePane(Inspection inspection, Workspace workspace) {
        this.workspace = workspace;
        Route route = Route.of(inspection);
        SortedMap<Integer, Node> byHeader = new TreeMap<>();
        route.legs().forEach(leg -> byHeader.put(leg.hop().header().index(), leg(leg)));
        route.results().forEach(results -> byHeader.put(results.header().index(), results(results)));
        if (byHeader.isEmpty()) {
            getChildren().add(Ui.grow(Ui.page(Ui.placeholder(Feather.GIT_COMMIT, "No route", NO_HOPS))));
            return;
        }
        List<Node> parts = new ArrayList<>();
        if (inspection.parent() != null) {
            parts.add(new Banner(
                    Tone.CAUTION,
                    Feather.PAPERCLIP,
                    "Whoever attached this message could have written its whole route."));
        }
        if (route.senderTextStart().isEmpty()) {
            parts.add(new Banner(Tone.PLAIN, Feather.INFO, route.legs().isEmpty() ? NO_HOPS : Route.NO_OUTSIDE_HOP));
            section(parts, "THE LAST HOST FIRST", byHeader);
        } else {
            addAroundBorder(
                    parts,
                    byHeader,
                    inspection.headers().all(),
                    route.senderTextStart().getAsInt());
        }
        getChildren().add(Ui.grow(Ui.page(parts.toArray(Node[]::new))));
    }

    private static void addAroundBorder(
            List<Node> parts, SortedMap<Integer, Node> byHeader, List<Header> headers, int senderTextStart) {
        section(parts, "WRITTEN ON ARRIVAL, THE LAST HOST FIRST", byHeader.headMap(senderTextStart));
        if (senderTextStart < headers.size()) {
            parts.add(new Banner(
                    Tone.CAUTION,
                    Feather.SCISSORS,
                    "The sender could have written everything from header " + (senderTextStart + 1) + " ("
                            + SafeText.excerpt(headers.get(senderTextStart).name()) + ") down."));
        }
        section(parts, "POSSIBLY WRITTEN BY THE SENDER", byHeader.tailMap(senderTextStart));
    }

    private static void section(List<Node> parts, String caption, Map<Integer, Node> rows) {
        if (!rows.isEmpty()) {
            parts.add(Ui.label(caption, "caption"));
            parts.add(Ui.styled(new VBox(rows.values().toArray(Node[]::new)), "step-list"));
        }
    }

    private Node leg(Route.Leg leg) {
        Hop hop = leg.hop();
        String origin = Stream.of(hop.from(), hop.address() == null ? null : "[" + hop.address() + "]")
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        VBox lines = new VBox(2, Ui.paragraph(Objects.requireNonNullElse(hop.by(), "An unnamed host"), "strong"));
        if (!origin.isEmpty()) {
            lines.getChildren().add(Ui.paragraph("from " + origin, "mono"));
        }
        lines.getChildren().add(Ui.label(timing(hop.time(), leg.delay()), "muted", "small"));
        HBox row = Ui.styled(Ui.row(12, new Icon(Feather.SERVER), Ui.grow(lines)), "stage", "hop");
        if (leg.border()) {
            row.getChildren().add(new OutcomePill(new Look("Came in here", Feather.FLAG, Tone.NOTE)));
        }
        leg.client().ifPresent(client -> {
            Button spf = Ui.button(
                    "Run SPF",
                    null,
                    () -> workspace.viewer().takeAsBorder(client, hop.from(), workspace.notices()::problem),
                    "small");
            String name = "Take " + client.getHostAddress()
                    + " as the sending host, and check whether the domain allows it (SPF)";
            row.getChildren().add(Ui.tip(Ui.named(spf, name), name));
        });
        return row;
    }

    private static Node results(Route.Results results) {
        Look owner = switch (results.owner()) {
            case TRUSTED_RECEIVER -> new Look("Last receiver, trusted", Feather.SERVER, Tone.NOTE);
            case UNTRUSTED_RECEIVER -> Look.of(Status.INFO).saying("Last receiver, not trusted");
            case SENDER -> Look.of(Status.WARN).saying("Possibly the sender");
        };
        FlowPane said = new FlowPane(14, 2);
        ResultsHeader.parse(results.header()).results().stream()
                .limit(MOST_RESULTS)
                .forEach(result -> said.getChildren().add(result(result)));
        VBox lines = new VBox(
                2,
                Ui.paragraph(results.id().isEmpty() ? "Results with no receiver's id" : "Results by " + results.id()),
                said);
        return Ui.styled(
                Ui.row(12, new Icon(Feather.CHECK_SQUARE), Ui.grow(lines), new OutcomePill(owner)), "stage", "hop");
    }

    private static Node result(MethodResult result) {
        String words = SafeText.excerpt(result.method() + "=" + result.result());
        return result.is("fail") ? Tone.BAD.paint(Ui.label(words, "mono", "toned")) : Ui.label(words, "mono", "muted");
    }

    static String timing(@Nullable Instant time, @Nullable Duration delay) {
        if (time == null || delay == null) {
            return time == null ? "No time given" : Dates.exact(time);
        }
        Duration span = delay.abs();
        String length = span.toHours() > 0
                ? span.toHours() + " h " + span.toMinutesPart() + " min"
                : (span.toMinutes() > 0 ? span.toMinutes() + " min " : "") + span.toSecondsPart() + " s";
        return Dates.exact(time) + " · " + length + (delay.isNegative() ? " before" : " after") + " the previous hop";
    }
}
