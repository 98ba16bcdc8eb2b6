package org.bimiinspector.internal.check.mark;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bimiinspector.api.MarkResult;
import org.bimiinspector.api.Status;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.Memo;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.check.logo.LogoChecker;
import org.bimiinspector.internal.evidence.Evidence;
import org.bimiinspector.internal.evidence.WebAnswer;
import org.bimiinspector.internal.rule.Exhibit;
import org.bimiinspector.internal.rule.MarkRule;
import org.bimiinspector.internal.rule.Step;
import org.bimiinspector.internal.rule.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Checks mark certificates. Thread-safe. What depends on a file's content alone is worked out once, so checking the
 * same mark again costs microseconds.
 */
public final class MarkChecker {
    private static final int USUAL_PEM_BYTES = 32 * 1024;
    private static final Step LEAKED_KEY = new Step(
            MarkRule.PRIVATE_KEY,
            Status.WARN,
            "The mark's published file holds a PRIVATE KEY, which anyone can download.",
            Exhibit.NONE);

    @FunctionalInterface
    private interface Prepared {
        CheckedMark check(@Nullable MarkClaim claim, Instant at, Evidence evidence);
    }

    private final MarkRoots roots;
    private final List<TransparencyLog> logs;
    private final LogoChecker logos;
    private final boolean strict;
    private final CrlReader crls = new CrlReader();
    private final HostedLogo hostedLogo = new HostedLogo();
    // Both by the file's hash. Few large files are kept, so that hostile ones cannot fill the heap.
    private final Memo<String, Prepared> usualFiles = new Memo<>(512);
    private final Memo<String, Prepared> largeFiles = new Memo<>(4);

    /** Under {@code strict}, a lenient reading or a revocation that cannot be checked fails the mark. */
    public MarkChecker(MarkRoots roots, LogoChecker logos, boolean strict) {
        this(roots, TransparencyLog.known(), logos, strict);
    }

    MarkChecker(MarkRoots roots, List<TransparencyLog> logs, LogoChecker logos, boolean strict) {
        this.logos = logos;
        this.roots = roots;
        this.logs = logs;
        this.strict = strict;
    }

    /**
     * Runs every check on a PEM file.
     *
     * @param claim the names that the mark must cover, or null to leave that check out
     * @param evidence gives the revocation lists, which are fetched only for a chain that reaches a trusted root
     */
    public CheckedMark check(Bytes pem, @Nullable MarkClaim claim, Instant at, Evidence evidence) {
        Memo<String, Prepared> memo = pem.length() <= USUAL_PEM_BYTES ? usualFiles : largeFiles;
        return memo.get(pem.sha256(), hash -> prepare(pem)).check(claim, at, evidence);
    }

    /** The result for a mark whose file did not come: a temporary error or a failure, as the answer has it. */
    public static CheckedMark unfetched(WebAnswer answer, Exhibit where) {
        boolean temporary = answer instanceof WebAnswer.Unavailable;
        String message = "The mark certificate could not be fetched (" + SafeText.excerpt(answer.describe()) + ").";
        Step step = new Step(MarkRule.FETCH, temporary ? Status.WARN : Status.FAIL, message, where);
        return CheckedMark.absent(temporary ? MarkResult.TEMPERROR : MarkResult.FAIL, List.of(step));
    }

    /** Adds the comparison with the published logo. A mark with no readable logo comes back unchanged. */
    public CheckedMark withHosted(CheckedMark mark, WebAnswer hosted, Exhibit where) {
        Bytes certified = mark.logo() == null ? null : mark.logo().svg();
        if (certified == null) {
            return mark;
        }
        Trace trace = new Trace(strict).at(where);
        trace.addAll(mark.steps());
        hostedLogo.compare(certified, hosted, trace);
        MarkResult result = trace.hasFailure() ? MarkResult.FAIL : mark.result();
        return mark.withSteps(result, trace.steps());
    }

    private Prepared prepare(Bytes pem) {
        List<Step> leak = PrivateKeys.areIn(pem) ? List.of(LEAKED_KEY) : List.of();
        try {
            return new ExaminedMark(Cert.readAll(pem), leak, roots, logs, crls, logos, strict)::check;
        } catch (BadInputException unreadable) {
            Step step =
                    new Step(MarkRule.FORMAT, Status.FAIL, "The file " + unreadable.getMessage() + ".", Exhibit.NONE);
            CheckedMark failed = CheckedMark.absent(
                    MarkResult.FAIL,
                    Stream.concat(leak.stream(), Stream.of(step)).toList());
            return (claim, at, evidence) -> failed;
        }
    }
}
