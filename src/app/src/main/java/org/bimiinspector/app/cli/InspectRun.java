package org.bimiinspector.app.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.bimiinspector.api.Verdict;
import org.bimiinspector.app.mail.batch.Batch;
import org.bimiinspector.app.mail.batch.Jobs;
import org.bimiinspector.app.mail.batch.LookAhead;
import org.bimiinspector.app.mail.batch.Outcome;
import org.bimiinspector.app.mail.content.MessageContent;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.message.Submission;
import org.jspecify.annotations.Nullable;

/** One run over many messages: inspects, prints and exports them, with progress. Ctrl+C keeps what is done. */
final class InspectRun {
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(10);

    /** An outcome that waits for the brands after it. */
    private record Pending(
            InspectionOutput.Entry entry,
            Consumer<@Nullable Lookalike> export,
            @Nullable String caseNotice) {}

    private final Terminal terminal;
    private final Printer printer;
    private final InspectionOutput output;
    private final Exports exports;
    private final Set<Verdict> findings;
    private final LookAhead<Pending> lookAhead = new LookAhead<>();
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
            batch.<IOException>run((outcome, message) -> {
                count++;
                hold(outcome, message);
                emit(false, progress);
                progress.update(count);
            });
            emit(true, progress);
            return finish();
        } finally {
            finished.countDown();
        }
    }

    private void hold(Outcome outcome, @Nullable Submission message) {
        exports.record(outcome, message);
        MessageContent content = exports.contentOf(outcome, message);
        String notice = null;
        if (outcome instanceof Outcome.Inspected done) {
            notice = done.engine().caseNotice();
            if (findings.contains(done.inspection().verdict())) {
                printer.finding();
            }
        }
        Pending pending = new Pending(output.prepare(outcome, content), exports.prepare(outcome, content), notice);
        lookAhead.add(LookAhead.Held.of(pending, outcome, content == null ? 0 : content.weight()));
    }

    private void emit(boolean inputEnded, Progress progress) throws IOException {
        for (var next = lookAhead.poll(inputEnded); next != null; next = lookAhead.poll(inputEnded)) {
            progress.beforeOutput();
            String notice = next.result().caseNotice();
            if (notice != null && notices.add(notice)) {
                progress.erase();
                terminal.complain(notice);
            }
            next.result().entry().print(next.lookalike(), count);
            next.result().export().accept(next.lookalike());
        }
        if (inputEnded) {
            progress.erase();
        }
    }

    private int finish() throws IOException {
        output.printSummary();
        int status = Math.max(printer.finish(), exports.commit());
        terminal.out().flush();
        if (interrupted) {
            terminal.complain("stopped after " + Spelling.count(count, "message"));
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
