package org.bimiinspector.internal.check.mark;

import java.net.URI;
import java.net.URISyntaxException;
import java.security.PublicKey;
import java.security.cert.CRLReason;
import java.security.cert.X509CRL;
import java.security.cert.X509CRLEntry;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.bimiinspector.api.Status;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.internal.base.Memo;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.evidence.Evidence;
import org.bimiinspector.internal.evidence.WebAnswer;
import org.bimiinspector.internal.rule.Exhibit;
import org.bimiinspector.internal.rule.MarkRule;
import org.bimiinspector.internal.rule.Step;
import org.jspecify.annotations.Nullable;

/** Checks one certificate of a trusted path against its issuer's revocation list. Thread-safe. */
final class RevocationCheck {
    private static final int MAX_URLS = 3;
    private static final int CRL_SIGNING = 6;

    /** What one list says: {@code step} until {@code expiry}, and {@code stale} from then on. */
    private record Finding(Step step, Instant expiry, Step stale) {
        static Finding lasting(Step step) {
            return new Finding(step, Instant.MAX, step);
        }
    }

    /** A list by its hash, or the reason why none came. */
    private record Fetched(int url, String outcome, boolean hasBody) {
        // Written out for speed: see docs/performance.md.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Fetched that
                    && url == that.url
                    && outcome.equals(that.outcome)
                    && hasBody == that.hasBody;
        }

        @Override
        public int hashCode() {
            return outcome.hashCode();
        }
    }

    private final Cert cert;
    private final PublicKey issuerKey;
    private final boolean issuerMaySign;
    private final List<String> points;
    private final List<URI> urls;
    private final CrlReader reader;
    private final Status unchecked;
    private final Memo<Fetched, Finding> findings = new Memo<>(8);

    RevocationCheck(TrustedPath path, int position, CrlReader reader, boolean strict) {
        Cert issuer = path.issuer(position);
        this.cert = path.certs().get(position);
        this.issuerKey = path.issuerKey(position);
        this.issuerMaySign = issuer == null || issuer.allows(CRL_SIGNING);
        this.points = CrlScope.points(cert);
        this.urls = points.stream()
                .flatMap(point -> webUrl(point).stream())
                .distinct()
                .limit(MAX_URLS)
                .toList();
        this.reader = reader;
        this.unchecked = strict ? Status.FAIL : Status.WARN;
    }

    private static Optional<URI> webUrl(String text) {
        try {
            String lower = Spelling.lower(text);
            return lower.startsWith("http://") || lower.startsWith("https://")
                    ? Optional.of(new URI(text))
                    : Optional.empty();
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    /** Lets the lists of a whole path be downloaded side by side. */
    void announce(Evidence evidence) {
        if (hasList()) {
            evidence.expect(urls.get(0), Limits.CRL_BYTES);
        }
    }

    boolean hasList() {
        return !urls.isEmpty();
    }

    /** A {@link MarkRule#REVOCATION} step from the first list that settles it, or else the first obstacle. */
    Step at(Instant instant, Evidence evidence) {
        Step obstacle = null;
        for (int i = 0; i < urls.size(); i++) {
            URI url = urls.get(i);
            WebAnswer answer = evidence.fetch(url, Limits.CRL_BYTES);
            Fetched fetched = answer instanceof WebAnswer.Body body
                    ? new Fetched(i, body.content().sha256(), true)
                    : new Fetched(i, answer.describe(), false);
            Finding finding = findings.get(fetched, key -> read(answer, new Exhibit.Web(url.toString())));
            Step step = instant.isAfter(finding.expiry()) ? finding.stale() : finding.step();
            if (step.rule() == MarkRule.REVOCATION) {
                return step;
            }
            obstacle = obstacle == null ? step : obstacle;
        }
        return obstacle != null
                ? obstacle
                : uncheckedBecause("is not named in the certificate, as the VMC draft requires", cert.exhibit());
    }

    private Finding read(WebAnswer answer, Exhibit where) {
        if (!(answer instanceof WebAnswer.Body body)) {
            return Finding.lasting(
                    uncheckedBecause("could not be fetched (" + SafeText.excerpt(answer.describe()) + ")", where));
        }
        try {
            return judge(reader.excerpt(body.content(), issuerKey, cert.x509().getSerialNumber()), where);
        } catch (BadInputException unusable) {
            return Finding.lasting(uncheckedBecause(String.valueOf(unusable.getMessage()), where));
        }
    }

    private Finding judge(X509CRL list, Exhibit where) throws BadInputException {
        if (!issuerMaySign || !list.getIssuerX500Principal().equals(cert.x509().getIssuerX500Principal())) {
            throw new BadInputException("is not one that the issuer may sign");
        }
        X509CRLEntry entry = list.getRevokedCertificate(cert.x509().getSerialNumber());
        if (entry != null && entry.getRevocationReason() != CRLReason.REMOVE_FROM_CRL) {
            return Finding.lasting(new Step(MarkRule.REVOCATION, Status.FAIL, revoked(entry), where));
        }
        if (!CrlScope.covers(list, points, cert.isAuthority())) {
            throw new BadInputException("is a partial one that does not cover it");
        }
        Instant issued = list.getThisUpdate().toInstant();
        if (issued.isAfter(cert.notAfter())) {
            throw new BadInputException("dates from after its expiry, when entries may be dropped");
        }
        if (list.getNextUpdate() == null) {
            throw new BadInputException("does not say how long it is current");
        }
        Instant expiry = list.getNextUpdate().toInstant();
        String clear = Phrases.capitalized(cert.label()) + " is not on its issuer's revocation list of "
                + Phrases.day(issued) + ".";
        return new Finding(
                new Step(MarkRule.REVOCATION, Status.PASS, clear, where),
                expiry,
                uncheckedBecause("has been out of date since " + Phrases.day(expiry), where));
    }

    private String revoked(X509CRLEntry entry) {
        CRLReason reason = entry.getRevocationReason();
        return Phrases.capitalized(cert.label()) + " was revoked on "
                + Phrases.day(entry.getRevocationDate().toInstant())
                + (reason == null || reason == CRLReason.UNSPECIFIED
                        ? "."
                        : " (" + Spelling.of(reason).replace('-', ' ') + ").");
    }

    private Step uncheckedBecause(String obstacle, Exhibit where) {
        return new Step(
                MarkRule.REVOCATION_LIST,
                unchecked,
                "Whether " + cert.label() + " is revoked could not be checked: the list " + obstacle + ".",
                where);
    }
}
