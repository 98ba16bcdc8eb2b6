package org.bimiinspector.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.bimiinspector.api.Verdict;
import org.bimiinspector.base.Words;
import org.bimiinspector.batch.Batch;
import org.bimiinspector.batch.Context;
import org.bimiinspector.batch.Jobs;
import org.bimiinspector.batch.LookAhead;
import org.bimiinspector.batch.Outcome;
import org.bimiinspector.export.InspectionLine;
import org.bimiinspector.message.Submission;
import org.bimiinspector.report.Lookalike;
import org.jspecify.annotations.Nullable;

/** One run over many messages: inspects, prints and exports them, with progress. Ctrl+C keeps what is done. */
final class InspectRun {
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(10);

    /** What waits to be printed. */
    private sealed interface Waiting {
        record Whole(Outcome outcome) implements Waiting {}

        /** Where JSON is all that is wanted, the line is made at once, on all cores. */
        record Line(InspectionLine line, Verdict verdict, Context context) implements Waiting {}
    }

    private record Arrival(
            LookAhead.Held<Waiting> held, @Nullable Submission message) {}

    private final Terminal terminal;
    private final Printer printer;
    private final InspectionOutput output;
    private final Exports exports;
    private final Set<Verdict> findings;
    private final LookAhead<Waiting> lookAhead = new LookAhead<>();
    private final Set<String> notices = new HashSet<>();
    private long count;
    private volatile boolean interrupted;

    InspectRun(Terminal terminal, Printer printer, InspectionOutput output, Exports exports, Set<Verdict> findings) {
        this.terminal = terminal;
        this.printer = printer;
        this.output = output;
        this.exports = exports;
        this.findings = findings;
    }

    int run(Jobs jobs, boolean live) throws IOException {
        Batch batch = new Batch(jobs, live, exports.needsMessages());
        CountDownLatch finished = new CountDownLatch(1);
        Thread onInterrupt = new Thread(() -> stop(batch, finished));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            Progress progress = new Progress(terminal, batch::progress);
            batch.<Arrival, IOException>run(this::digest, arrival -> {
                count++;
                if (arrival.held().result() instanceof Waiting.Whole whole) {
                    exports.record(whole.outcome(), arrival.message());
                }
                lookAhead.add(arrival.held());
                emit(false, progress);
                progress.update(count);
            });
            emit(true, progress);
            return finish();
        } finally {
            finished.countDown();
        }
    }

    private Arrival digest(Outcome outcome, @Nullable Submission message) {
        Waiting waiting = printer.isJson() && exports.isEmpty() && outcome instanceof Outcome.Inspected done
                ? new Waiting.Line(
                        output.line(done.inspection()), done.inspection().verdict(), done.context())
                : new Waiting.Whole(outcome);
        return new Arrival(LookAhead.Held.of(waiting, outcome), message);
    }

    private void emit(boolean inputEnded, Progress progress) throws IOException {
        for (var next = lookAhead.poll(inputEnded); next != null; next = lookAhead.poll(inputEnded)) {
            progress.beforeOutput();
            Lookalike found = next.lookalike();
            if (next.result() instanceof Waiting.Line ready) {
                note(ready.verdict(), ready.context(), progress);
                printer.jsonLine((found == null ? ready.line() : ready.line().withLookalike(found)).json());
            } else if (next.result() instanceof Waiting.Whole whole) {
                Outcome outcome = whole.outcome();
                if (outcome instanceof Outcome.Inspected done) {
                    note(done.inspection().verdict(), done.context(), progress);
                    outcome = found == null
                            ? done
                            : new Outcome.Inspected(
                                    done.inspection().withLookalike(found, List.of()), done.locator(), done.context());
                }
                output.print(outcome, count);
                exports.add(outcome);
            }
        }
        if (inputEnded) {
            progress.erase();
        }
    }

    private void note(Verdict verdict, Context context, Progress progress) {
        String notice = context.caseNotice();
        if (notice != null && notices.add(notice)) {
            progress.erase();
            terminal.complain(notice);
        }
        if (findings.contains(verdict)) {
            printer.finding();
        }
    }

    private int finish() throws IOException {
        output.printSummary();
        int status = Math.max(printer.finish(), exports.commit());
        terminal.out().flush();
        if (interrupted) {
            terminal.complain("stopped after " + Words.count(count, "message"));
        }
        return status;
    }

    private void stop(Batch batch, CountDownLatch finished) {
        interrupted = true;
        batch.cancel();
        try {
            if (!finished.await(TIME_TO_FINISH.toSeconds(), TimeUnit.SECONDS)) {
                terminal.err().println("bimi-inspector: stopped before the output was complete");
            }
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}
