package org.bimiinspector.internal.check.mark;

import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.check.logo.LogoChecker;
import org.bimiinspector.internal.evidence.DnsAnswer;
import org.bimiinspector.internal.evidence.Evidence;
import org.bimiinspector.internal.evidence.RecordType;
import org.bimiinspector.internal.evidence.WebAnswer;
import org.bimiinspector.internal.rule.Rule;
import org.bimiinspector.internal.rule.Step;
import org.bimiinspector.testing.TestMark;
import org.bimiinspector.testing.TestPki;

/** A mark authority, a logo and a web of revocation lists, for the tests of this package. */
final class MarkBench {
    static final Instant NOW = Instant.parse("2026-06-01T12:00:00Z");
    static final MarkClaim CLAIM =
            new MarkClaim(DomainName.of("news.brand.example"), DomainName.of("brand.example"), "default");
    static final String SVG_TEXT = """
            <svg xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny-ps" viewBox="0 0 100 100">
            <title>Brand</title><rect width="100" height="100" fill="#123456"/><circle cx="50" cy="50" r="30" fill="#fff"/>
            </svg>
            """;
    static final Bytes SVG = Bytes.utf8(SVG_TEXT);

    final TestPki pki;
    final TestMark mark;
    final List<URI> fetched = new ArrayList<>();
    private final Map<String, WebAnswer> web = new HashMap<>();

    MarkBench() {
        this(new TestPki("Example"));
    }

    MarkBench(TestPki pki) {
        this.pki = pki;
        mark = pki.mark("brand.example", SVG);
        serve(pki.crlUrl(), pki.crl());
    }

    void serve(String url, Bytes body) {
        web.put(url, new WebAnswer.Body(body));
    }

    Evidence evidence() {
        return new Evidence() {
            @Override
            public DnsAnswer lookup(String name, RecordType type) {
                throw new AssertionError("A mark's check needs no DNS");
            }

            @Override
            public WebAnswer fetch(URI url, int maxBytes) {
                fetched.add(url);
                return web.getOrDefault(url.toString(), new WebAnswer.Failed("HTTP 404"));
            }
        };
    }

    MarkRoots roots() {
        try {
            return MarkRoots.builtIn().with(pki.rootPem());
        } catch (BadInputException problem) {
            throw new AssertionError(problem);
        }
    }

    /** A checker that trusts this authority and knows its log. */
    MarkChecker checker(boolean strict) {
        return new MarkChecker(
                roots(),
                List.of(new TransparencyLog(
                        "Test",
                        new EncodedKey(
                                "EC", Bytes.wrap(pki.logKeys().getPublic().getEncoded())))),
                new LogoChecker(strict),
                strict);
    }

    CheckedMark check() {
        return check(mark.pem());
    }

    CheckedMark check(Bytes pem) {
        return checker(false).check(pem, CLAIM, NOW, evidence());
    }

    CheckedMark checkStrictly() {
        return checker(true).check(mark.pem(), CLAIM, NOW, evidence());
    }

    static List<Rule> faults(CheckedMark mark) {
        return mark.steps().stream()
                .filter(Step::needsAttention)
                .map(Step::rule)
                .toList();
    }

    static String findings(CheckedMark mark) {
        return mark.steps().stream()
                .filter(Step::needsAttention)
                .map(Step::message)
                .collect(Collectors.joining("\n"));
    }
}
