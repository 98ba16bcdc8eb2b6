package org.bimiinspector.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bimiinspector.auth.Trust;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Limits;
import org.bimiinspector.batch.Context;
import org.bimiinspector.evidence.WebAnswer;
import org.bimiinspector.examples.Example;
import org.bimiinspector.examples.Examples;
import org.bimiinspector.explain.Route;
import org.bimiinspector.export.InspectionLine;
import org.bimiinspector.export.TextSummary;
import org.bimiinspector.message.Submission;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.source.Item;

/** What the targets share. They build on the bundled examples, whose keys are fixed, so that a finding replays. */
final class Fixtures {
    static final Example VERIFIED = example("Verified mark");
    static final Example EDITED = example("Edited by a gateway");
    static final Example FORGED = example("Forged stamp");

    /** Believes the examples' receiver. */
    static final Context TRUSTING = VERIFIED.job().context();

    static final Context WARY = TRUSTING.withTrust(Trust.NOTHING);

    private Fixtures() {}

    private static Example example(String title) {
        return Examples.all().stream()
                .filter(example -> example.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    static Submission submission(Example example) {
        return ((Item.Message) example.job().item()).submission();
    }

    static String text(Example example) {
        return submission(example).content().asUtf8();
    }

    static byte[] fetch(String url) {
        return ((WebAnswer.Body) TRUSTING.evidence().fetch(URI.create(url), Limits.PEM_BYTES))
                .content()
                .toArray();
    }

    static List<byte[]> utf8(String... texts) {
        return Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    /** One char for each byte, as DNS answers have it. */
    static String latin1(byte[] input) {
        return new String(input, ISO_8859_1);
    }

    /** Inspects a message, and words the result as reports do. Empty if the message was refused. */
    static Optional<Inspection> inspect(Context context, Bytes message) {
        try {
            Inspection inspection = context.inspect(Submission.of("fuzz", message));
            InspectionLine.of(inspection, true);
            require(!TextSummary.of(inspection).isEmpty(), "the summary is empty");
            Route.of(inspection);
            return Optional.of(inspection);
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    static boolean showsLogo(Context context, Bytes message) throws IOException {
        return inspect(context, message).map(found -> found.judgement().logo()).isPresent();
    }

    /** Plainer than AssertJ, which would slow every run. */
    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }

    /** An empty folder under {@code target}, for a parser that reads only files. */
    static Path scratchFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "fuzz", "scratch")), null);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
