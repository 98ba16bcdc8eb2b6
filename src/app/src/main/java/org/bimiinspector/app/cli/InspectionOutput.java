package org.bimiinspector.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.bimiinspector.api.SenderStatus;
import org.bimiinspector.api.Verdict;
import org.bimiinspector.app.export.ContentJson;
import org.bimiinspector.app.mail.batch.Outcome;
import org.bimiinspector.app.mail.content.MessageContent;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.engine.json.InspectionJson;
import org.bimiinspector.internal.engine.json.JsonLines;
import org.bimiinspector.internal.engine.report.Inspection;
import org.bimiinspector.internal.message.Address;
import org.jspecify.annotations.Nullable;

/** Prints a run's inspections. A few get their whole traces; many get their two answers each, and a summary. */
final class InspectionOutput {
    private static final int FEW = 3;
    private static final int MAX_DOMAINS_SHOWN = 20;

    /** An outcome that waits to be printed. */
    @FunctionalInterface
    interface Entry {
        /**
         * Prints it.
         *
         * @param found a brand of the same run that the sender resembles
         * @param known how many outcomes the run is known to have so far
         */
        void print(@Nullable Lookalike found, long known) throws IOException;
    }

    private final Printer printer;
    private final boolean alwaysWhole;
    private final boolean explain;
    private final boolean showsContent;
    private final Map<SenderStatus, Integer> senders = new EnumMap<>(SenderStatus.class);
    private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    private final Map<String, Map<Verdict, Integer>> domains = new HashMap<>();
    private int inspected;
    private int unreadable;

    InspectionOutput(Printer printer, boolean alwaysWhole, boolean explain) {
        this(printer, alwaysWhole, explain, false);
    }

    InspectionOutput(Printer printer, boolean alwaysWhole, boolean explain, boolean showsContent) {
        this.showsContent = showsContent;
        this.printer = printer;
        this.alwaysWhole = alwaysWhole || explain;
        this.explain = explain;
    }

    /** The result holds no more of the outcome than this form of output needs. */
    Entry prepare(Outcome outcome, @Nullable MessageContent content) {
        if (!(outcome instanceof Outcome.Inspected done)) {
            return (found, known) -> printError((Outcome.Failed) outcome);
        }
        Inspection inspection = done.inspection();
        MessageContent shown = showsContent ? content : null;
        if (printer.isJson()) {
            InspectionJson report = new InspectionJson(inspection, explain);
            ContentJson contentJson = shown == null ? null : new ContentJson(inspection, shown);
            return (found, known) -> printJson(report.withWeakLookalike(found), contentJson);
        }
        return (found, known) -> printText(inspection.withWeakLookalike(found), shown, alwaysWhole || known <= FEW);
    }

    void printSummary() throws IOException {
        if (inspected + unreadable <= FEW || inspected == 0) {
            return;
        }
        printer.section(Spelling.count(inspected, "message") + ": " + tally(verdicts)
                + (unreadable == 0 ? "" : "; " + unreadable + " unreadable"));
        printer.field("Senders", tally(senders));
        List<String> names = new ArrayList<>(new TreeSet<>(domains.keySet()));
        names.sort(Comparator.<String>comparingInt(name -> count(name, Verdict.SUSPICIOUS))
                .thenComparingInt(name -> count(name, Verdict.values()))
                .reversed());
        for (String name : names.subList(0, Math.min(names.size(), MAX_DOMAINS_SHOWN))) {
            printer.field("  " + name, tally(domains.getOrDefault(name, Map.of())));
        }
        if (names.size() > MAX_DOMAINS_SHOWN) {
            printer.line("  and " + Spelling.count(names.size() - MAX_DOMAINS_SHOWN, "more domain"));
        }
        if (!alwaysWhole) {
            printer.line("Add --trace to see what to do about each message, and every step.");
        }
    }

    private void printError(Outcome.Failed failed) throws IOException {
        unreadable++;
        printer.error(failed.source(), failed.cause());
    }

    private void printJson(JsonLines.Fields report, @Nullable ContentJson content) throws IOException {
        printer.jsonLine(JsonLines.line(json -> {
            report.write(json);
            if (content != null) {
                content.write(json);
            }
        }));
    }

    private void printText(Inspection inspection, @Nullable MessageContent content, boolean whole) throws IOException {
        Address from = inspection.overview().from();
        inspected++;
        senders.merge(inspection.sender().status(), 1, Integer::sum);
        verdicts.merge(inspection.verdict(), 1, Integer::sum);
        domains.computeIfAbsent(
                        from == null ? "(no sender)" : from.domain().toString(), name -> new EnumMap<>(Verdict.class))
                .merge(inspection.verdict(), 1, Integer::sum);
        InspectionText text = new InspectionText(inspection, printer);
        if (whole) {
            text.printWhole(content, explain);
        } else {
            text.printBrief(content);
        }
    }

    private int count(String domain, Verdict... among) {
        return Arrays.stream(among)
                .mapToInt(verdict -> domains.getOrDefault(domain, Map.of()).getOrDefault(verdict, 0))
                .sum();
    }

    private static String tally(Map<? extends Enum<?>, Integer> counts) {
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + Spelling.of(count.getKey()))
                .collect(Collectors.joining(", "));
    }
}
