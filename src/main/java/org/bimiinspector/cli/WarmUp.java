package org.bimiinspector.cli;

import java.time.Instant;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.engine.Engine;
import org.bimiinspector.evidence.Combined;
import org.bimiinspector.evidence.DnsAnswer;
import org.bimiinspector.evidence.Evidence;
import org.bimiinspector.evidence.WebAnswer;
import org.bimiinspector.export.InspectionLine;
import org.bimiinspector.mark.MarkRoots;
import org.bimiinspector.message.Submission;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Policy;

/** Loads and links the engine on an idle core, by inspecting a made-up message, while the command line is being read. */
final class WarmUp {
    private static final String MESSAGE = """
            Received: from a.invalid by b.invalid; Tue, 15 Sep 2026 12:00:00 +0000
            DKIM-Signature: v=1; a=rsa-sha256; c=relaxed/relaxed; d=a.invalid; s=a; h=From; bh=AAAA; b=AAAA
            From: A <a@a.invalid>

            A line that is longer than one word.
            """;
    private static final String LOGO = """
            <svg xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny-ps" viewBox="0 0 1 1">
            <title>A</title><rect width="1" height="1" fill="#fff"/></svg>
            """;

    private WarmUp() {}

    static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(WarmUp::run, "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void run() {
        Evidence nothing = new Combined(
                (name, type) -> new DnsAnswer.Unavailable(""), (url, limit) -> new WebAnswer.Unavailable(""));
        try {
            MarkRoots.preload();
            Engine engine = new Engine(Policy.DEFAULT);
            Inspection inspection = engine.inspect(Submission.of("", Bytes.utf8(MESSAGE)), nothing, Instant.EPOCH);
            InspectionLine.of(inspection, false);
            engine.publications().checkLogo(Bytes.utf8(LOGO), false);
        } catch (BadInputException | RuntimeException | LinkageError fault) {
            // the real inspection will meet the same fault, and report it
        }
    }
}
