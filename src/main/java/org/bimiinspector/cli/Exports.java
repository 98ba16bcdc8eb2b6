package org.bimiinspector.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.batch.Outcome;
import org.bimiinspector.export.Export;
import org.bimiinspector.message.Submission;
import org.jspecify.annotations.Nullable;

/** The files that one run writes. One that fails is reported and dropped, and the run goes on. */
final class Exports implements AutoCloseable {
    @FunctionalInterface
    interface Opener<T> {
        T open(Path file) throws IOException;
    }

    @FunctionalInterface
    private interface Write {
        void to(Export export) throws IOException;
    }

    private final Terminal terminal;
    private final Map<Path, Export> reports = new LinkedHashMap<>();
    private int status = Exit.DONE;

    Exports(Terminal terminal) {
        this.terminal = terminal;
    }

    void addReport(Path file, Opener<Export> opener) throws BadInputException {
        try {
            reports.put(file, opener.open(file));
        } catch (IOException problem) {
            throw new BadInputException(
                    file + ": " + BadInputException.of(problem).getMessage(), problem);
        }
    }

    boolean needsMessages() {
        return false;
    }

    void record(Outcome outcome, @Nullable Submission message) {}

    void add(Outcome outcome) {
        if (outcome instanceof Outcome.Inspected done) {
            forEach(export -> export.add(done.inspection()));
        } else if (outcome instanceof Outcome.Failed failed) {
            forEach(export -> export.addError(failed.source(), failed.cause()));
        }
    }

    /** Puts the files in place, and returns the exit status. */
    int commit() {
        forEach(Export::commit);
        return status;
    }

    @Override
    public void close() {
        forEach(Export::close);
    }

    private void forEach(Write write) {
        reports.entrySet().removeIf(report -> {
            try {
                write.to(report.getValue());
                return false;
            } catch (IOException problem) {
                status = Exit.BAD_INPUT;
                terminal.complain(
                        report.getKey() + ": " + BadInputException.of(problem).getMessage());
                return true;
            }
        });
    }
}
