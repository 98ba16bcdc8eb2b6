package org.bimiinspector.internal.check.publication;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.bimiinspector.api.MarkResult;
import org.bimiinspector.api.Status;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.check.discovery.BimiRecord;
import org.bimiinspector.internal.check.discovery.BimiResult;
import org.bimiinspector.internal.check.discovery.Discovered;
import org.bimiinspector.internal.check.discovery.Discovery;
import org.bimiinspector.internal.check.logo.CheckedLogo;
import org.bimiinspector.internal.check.logo.LogoChecker;
import org.bimiinspector.internal.check.mark.CheckedMark;
import org.bimiinspector.internal.check.mark.MarkChecker;
import org.bimiinspector.internal.check.mark.MarkClaim;
import org.bimiinspector.internal.check.mark.MarkRoots;
import org.bimiinspector.internal.evidence.Evidence;
import org.bimiinspector.internal.evidence.WebAnswer;
import org.bimiinspector.internal.rule.DiscoveryRule;
import org.bimiinspector.internal.rule.Exhibit;
import org.bimiinspector.internal.rule.Trace;
import org.jspecify.annotations.Nullable;

/** Runs discovery, then checks the logo and the mark that the record names (BIMI 7.2 to 7.6). Thread-safe. */
public final class PublicationCheck {
    /** Room for a logo at the limit whose hosted copy has other line ends, and for saying how far over it a file is. */
    public static final int LOGO_FETCH_BYTES = 4 * Limits.LOGO_BYTES;

    private record Hosted(URI url, WebAnswer answer) {}

    private final MarkChecker marks;
    private final boolean strict;
    private final Discovery.Readings readings = new Discovery.Readings();
    private final LogoChecker logos;

    public PublicationCheck(MarkRoots roots, boolean strict) {
        this.logos = new LogoChecker(strict);
        this.marks = new MarkChecker(roots, logos, strict);
        this.strict = strict;
    }

    /** {@code asked} holds the author domain, its organization and the selector to start from. */
    public Publication check(MarkClaim asked, @Nullable String localPart, Evidence evidence, Instant at, Trace into) {
        Trace trace = new Trace(strict);
        Discovered discovered =
                discovery(evidence, trace).discover(asked.author(), asked.organization(), asked.selector(), localPart);
        Publication publication;
        if (discovered instanceof Discovered.Found found) {
            publication = follow(
                    found, new MarkClaim(asked.author(), asked.organization(), found.selector()), evidence, at, trace);
        } else if (discovered instanceof Discovered.Broken broken) {
            publication = Publication.without(BimiResult.FAIL, broken.selector(), broken.domain());
        } else {
            publication = Publication.without(
                    discovered instanceof Discovered.Absent ? BimiResult.NONE : BimiResult.TEMPERROR,
                    asked.selector(),
                    null);
        }
        into.addAll(trace.steps());
        return publication;
    }

    public MarkChecker marks() {
        return marks;
    }

    public Discovery discovery(Evidence evidence, Trace trace) {
        return new Discovery(readings, evidence, trace);
    }

    public CheckedLogo checkLogo(Bytes file, boolean certified) {
        return logos.check(file, certified);
    }

    public WebAnswer fetchLogo(URI url, Evidence evidence) {
        return evidence.fetch(url, LOGO_FETCH_BYTES);
    }

    /** Fetches and checks a mark. A failure to fetch is among its steps. */
    public CheckedMark checkMark(URI url, MarkClaim claim, Evidence evidence, Instant at) {
        WebAnswer answer = evidence.fetch(url, Limits.PEM_BYTES);
        if (answer instanceof WebAnswer.Body body) {
            return marks.check(body.content(), claim, at, evidence);
        }
        return MarkChecker.unfetched(answer, new Exhibit.Web(url.toString()));
    }

    private Publication follow(Discovered.Found found, MarkClaim claim, Evidence evidence, Instant at, Trace trace) {
        BimiRecord record = found.record();
        Trace atRecord = trace.at(
                new Exhibit.Dns(Discovery.recordName(found.selector(), found.domain()), List.of(record.text())));
        if (record.declines()) {
            atRecord.info(
                    DiscoveryRule.DECLINED,
                    record.declinesByMistake()
                            ? "Because of that mistake the record names no logo, and receivers take it that "
                                    + found.domain() + " wants none shown."
                            : found.domain() + " declines to publish a logo.");
            return new Publication(
                    BimiResult.DECLINED,
                    found.selector(),
                    found.domain(),
                    record,
                    null,
                    null,
                    Publication.NO_MARK,
                    null);
        }
        if (record.locations().isEmpty()) {
            atRecord.fail(DiscoveryRule.LOCATION, "The record names a mark certificate, but no logo in l=.");
        }
        boolean recordFails = trace.hasFailure();
        URI authority = record.authority();
        if (authority != null && !record.locations().isEmpty()) {
            evidence.expect(record.locations().get(0), LOGO_FETCH_BYTES);
        }
        CheckedMark mark = authority == null ? Publication.NO_MARK : checkMark(authority, claim, evidence, at);
        Hosted hosted = fetchFirstThatWorks(record.locations(), mark, evidence);
        CheckedLogo hostedLogo = hosted != null && hosted.answer() instanceof WebAnswer.Body body
                ? checkLogo(body.content(), authority != null)
                : null;

        CheckedLogo logo = mark.logo() != null ? mark.logo() : hostedLogo;
        if (hosted != null && mark.logo() != null) {
            mark = marks.withHosted(
                    mark, hosted.answer(), new Exhibit.Web(hosted.url().toString()));
        } else if (hosted != null && hostedLogo == null) {
            noteUnfetched(hosted.url(), hosted.answer(), trace);
        }
        trace.addAll(logo == null ? List.of() : logo.steps());
        trace.addAll(mark.steps());
        boolean unavailable = authority == null
                ? hosted != null && hosted.answer() instanceof WebAnswer.Unavailable
                : mark.result() == MarkResult.TEMPERROR;
        boolean passes =
                !recordFails && logo != null && logo.valid() && (authority == null || mark.result() == MarkResult.PASS);
        BimiResult result =
                passes ? BimiResult.PASS : unavailable && !recordFails ? BimiResult.TEMPERROR : BimiResult.FAIL;
        return new Publication(
                result,
                found.selector(),
                found.domain(),
                record,
                hosted == null ? null : hosted.url(),
                hostedLogo,
                mark,
                passes && logo != null ? logo.svg() : null);
    }

    /** Of two that do not work, one that may yet answer decides, since the result is then only temporary. */
    private @Nullable Hosted fetchFirstThatWorks(List<URI> urls, CheckedMark mark, Evidence evidence) {
        Hosted failed = null;
        for (URI url : urls) {
            WebAnswer answer = fetchLogo(url, evidence);
            if (urls.size() == 1 || works(answer, mark)) {
                return new Hosted(url, answer);
            }
            failed = failed == null || answer instanceof WebAnswer.Unavailable ? new Hosted(url, answer) : failed;
        }
        return failed;
    }

    private boolean works(WebAnswer answer, CheckedMark mark) {
        return answer instanceof WebAnswer.Body body
                && checkLogo(body.content(), mark.result() != MarkResult.NONE).valid()
                && marks.withHosted(mark, answer, Exhibit.NONE).result() == mark.result();
    }

    private static void noteUnfetched(URI url, WebAnswer answer, Trace trace) {
        trace.at(new Exhibit.Web(url.toString()))
                .add(
                        DiscoveryRule.LOGO_FETCH,
                        answer instanceof WebAnswer.Unavailable ? Status.WARN : Status.FAIL,
                        "The logo at " + SafeText.excerpt(url.toString()) + " could not be fetched: "
                                + answer.describe() + ".");
    }
}
