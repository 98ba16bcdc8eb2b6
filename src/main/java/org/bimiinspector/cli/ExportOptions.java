package org.bimiinspector.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.export.CsvReport;
import org.bimiinspector.export.HtmlReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code inspect} can write beside its output. */
final class ExportOptions {
    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Save a case file, which gives the same reports later with no network.")
    @Nullable
    Path record;

    @Option(names = "--html", paramLabel = "FILE", description = "Write one self-contained HTML report.")
    private @Nullable Path html;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write a table with a row for each message.")
    private @Nullable Path csv;

    /** Opens the files before any work is done, so that a wrong path costs nothing. */
    Exports open(List<String> sources, Terminal terminal) throws BadInputException {
        Exports exports = new Exports(terminal);
        try {
            if (html != null) {
                exports.addReport(notASource(html, sources), HtmlReport::new);
            }
            if (csv != null) {
                exports.addReport(notASource(csv, sources), CsvReport::new);
            }
            return exports;
        } catch (BadInputException problem) {
            exports.close();
            throw problem;
        }
    }

    private static Path notASource(Path target, List<String> sources) throws BadInputException {
        for (String source : Files.exists(target) ? sources : List.<String>of()) {
            try {
                if (Files.isSameFile(target, Path.of(source))) {
                    throw new BadInputException(target + ": is one of the inputs, and is never written to");
                }
            } catch (IOException | InvalidPathException noSuchInput) {
                // reported when its turn comes
            }
        }
        return target;
    }
}
