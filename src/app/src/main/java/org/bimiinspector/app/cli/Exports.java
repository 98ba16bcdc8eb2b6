package org.bimiinspector.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.bimiinspector.app.export.Export;
import org.bimiinspector.app.mail.batch.Outcome;
import org.bimiinspector.app.mail.casefile.CaseWriter;
import org.bimiinspector.app.mail.content.MessageContent;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.InputFiles;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.engine.report.Inspection;
import org.bimiinspector.internal.message.Submission;
import org.jspecify.annotations.Nullable;

/** The files that one run writes. One that fails is reported and dropped, and the run goes on. */
final class Exports implements AutoCloseable {
    @FunctionalInterface
    interface Opener {
        Export open(Path file) throws IOException;
    }

    @FunctionalInterface
    private interface Write<T> {
        void to(T file) throws IOException, BadInputException;
    }

    /** How much of a message's content the run needs. */
    enum Detail {
        NONE,
        WITHOUT_TEXT,
        ALL
    }

    private final Terminal terminal;
    private final Detail detail;
    private final Map<Path, Export> reports = new LinkedHashMap<>();
    private final Map<Path, CaseWriter> cases = new LinkedHashMap<>();
    private final Set<Path> failed = new HashSet<>();

    Exports(Terminal terminal) {
        this(terminal, Detail.NONE);
    }

    Exports(Terminal terminal, Detail detail) {
        this.terminal = terminal;
        this.detail = detail;
    }

    void addReport(Path file, Opener opener) throws BadInputException {
        try {
            reports.put(file, opener.open(file));
        } catch (IOException problem) {
            throw new BadInputException(
                    file + ": " + BadInputException.of(problem).getMessage(), problem);
        }
    }

    void addCase(Path file, Instant now) throws BadInputException {
        cases.put(file, InputFiles.naming(file, () -> new CaseWriter(file, now)));
    }

    boolean isEmpty() {
        return cases.isEmpty() && reports.isEmpty();
    }

    boolean needsMessages() {
        return !cases.isEmpty() || detail != Detail.NONE;
    }

    /** Null unless the run shows content. */
    @Nullable
    MessageContent contentOf(Outcome outcome, @Nullable Submission message) {
        if (detail == Detail.NONE || message == null || !(outcome instanceof Outcome.Inspected done)) {
            return null;
        }
        MessageContent content =
                MessageContent.of(message, done.inspection(), done.engine().policy());
        return detail == Detail.ALL ? content : content.withoutText();
    }

    /** Adds to the case file. {@code message} is there whenever {@link #needsMessages} asks for it. */
    void record(Outcome outcome, @Nullable Submission message) {
        if (outcome instanceof Outcome.Failed failure) {
            forEach(cases, writer -> writer.addUnreadable(failure.source(), failure.cause()));
        } else if (outcome instanceof Outcome.Inspected done && message != null) {
            forEach(
                    cases,
                    writer ->
                            writer.add(message, done.inspection(), done.engine().policy()));
        }
    }

    /** The result adds the outcome to the reports, with the brand that its sender resembles, if any. */
    Consumer<@Nullable Lookalike> prepare(Outcome outcome, @Nullable MessageContent content) {
        // With no report to write, nothing may keep the outcome alive while it waits.
        return reports.isEmpty() ? found -> {} : found -> add(outcome, content, found);
    }

    private void add(Outcome outcome, @Nullable MessageContent content, @Nullable Lookalike found) {
        if (outcome instanceof Outcome.Inspected done) {
            Inspection inspection = done.inspection().withWeakLookalike(found);
            forEach(reports, report -> report.add(inspection, () -> content));
        } else if (outcome instanceof Outcome.Failed failure) {
            forEach(reports, report -> report.addError(failure.source(), failure.cause()));
        }
    }

    /** Puts the files in place, and returns the exit status. */
    int commit() {
        forEach(cases, CaseWriter::commit);
        forEach(reports, Export::commit);
        return failed.isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
    }

    /** Discards whatever was not committed. */
    @Override
    public void close() {
        failed.clear();
        forEach(cases, CaseWriter::close);
        forEach(reports, Export::close);
    }

    private <T> void forEach(Map<Path, T> files, Write<T> write) {
        for (Map.Entry<Path, T> file : files.entrySet()) {
            try {
                if (!failed.contains(file.getKey())) {
                    write.to(file.getValue());
                }
            } catch (IOException | BadInputException problem) {
                failed.add(file.getKey());
                terminal.complain(file.getKey() + ": "
                        + (problem instanceof IOException io ? BadInputException.of(io) : problem).getMessage());
            }
        }
    }
}
