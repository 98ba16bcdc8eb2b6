package org.bimiinspector.internal.check.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bimiinspector.internal.check.mark.MarkBench.NOW;
import static org.bimiinspector.internal.check.mark.MarkBench.SVG;

import java.time.Duration;
import java.util.List;
import org.bimiinspector.api.MarkResult;
import org.bimiinspector.api.Status;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.check.logo.LogoChecker;
import org.bimiinspector.internal.evidence.Pem;
import org.bimiinspector.internal.evidence.WebAnswer;
import org.bimiinspector.internal.rule.Exhibit;
import org.bimiinspector.internal.rule.MarkRule;
import org.bimiinspector.internal.rule.Step;
import org.bimiinspector.testing.TestCertificate;
import org.bimiinspector.testing.TestMark;
import org.bimiinspector.testing.TestPki;
import org.bouncycastle.asn1.DERNull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MarkRuleTest {
    @ParameterizedTest
    @EnumSource(MarkRule.class)
    void firesOnItsFaultAlone(MarkRule rule) {
        assertThat(provoke(rule).steps())
                .filteredOn(step -> step.status() != Status.PASS && step.status() != Status.SKIPPED)
                .extracting(Step::rule)
                .containsOnly(rule);
    }

    @Test
    void noRuleFiresOnAValidMark() {
        MarkBench bench = new MarkBench();
        CheckedMark mark = bench.checker(true).withHosted(bench.checkStrictly(), new WebAnswer.Body(SVG), Exhibit.NONE);

        assertThat(mark.result()).isEqualTo(MarkResult.PASS);
        assertThat(mark.steps()).hasSize(9).allMatch(step -> step.status() == Status.PASS);
    }

    private static CheckedMark provoke(MarkRule rule) {
        MarkBench bench = new MarkBench();
        TestPki pki = bench.pki;
        TestMark mark = bench.mark;
        return switch (rule) {
            case FETCH -> MarkChecker.unfetched(new WebAnswer.Failed("HTTP 404"), Exhibit.NONE);
            case FORMAT -> bench.check(Bytes.utf8("<html>Not found</html>"));
            case DELIVERY -> {
                DraftMark draft =
                        DraftMark.read(TestCertificate.pem(pki.issuer().der(), mark.der()));
                yield draft.around(bench.check(draft.pem()));
            }
            case PRIVATE_KEY ->
                bench.check(Bytes.utf8(mark.pem().asUtf8()
                        + Pem.write("EC PRIVATE KEY", List.of(SVG)).asUtf8()));
            case PROFILE ->
                bench.check(mark.valid(TestMark.ISSUED, TestMark.ISSUED.plus(Duration.ofDays(399)))
                        .pem());
            case ORDER -> bench.check(TestCertificate.pem(pki.issuer().der(), mark.der()));
            case CHAIN ->
                bench.check(TestCertificate.pem(
                        mark.der(), new TestPki("Example").issuer().der()));
            case ROOT -> bench.check(new MarkBench().mark.pem());
            case ISSUER -> {
                pki.issuer().without("2.5.29.19");
                yield bench.check();
            }
            case ENTRUST -> {
                MarkBench entrust = new MarkBench(new TestPki("Entrust Test"));
                yield entrust.check();
            }
            case VALIDITY ->
                bench.check(mark.valid(TestMark.ISSUED, NOW.minusSeconds(1)).pem());
            case USAGE ->
                bench.check(
                        mark.with(it -> it.usage(TestCertificate.TLS_SERVER)).pem());
            case TYPE -> bench.check(mark.type("Imagined Mark").pem());
            case NAME -> bench.check(mark.names("other.example").pem());
            case LOGOTYPE ->
                bench.check(mark.with(it -> it.without(TestMark.LOGOTYPE)).pem());
            case LOGO_HASH ->
                bench.check(mark.logo(TestMark.gzip(SVG), Bytes.utf8("another")).pem());
            case LOGO_PROFILE ->
                bench.check(pki.mark("brand.example", Bytes.utf8("<svg><script/></svg>"))
                        .pem());
            case HOSTED_LOGO ->
                bench.checker(false).withHosted(bench.check(), new WebAnswer.Body(Bytes.utf8("<svg/>")), Exhibit.NONE);
            case PRECERTIFICATE ->
                bench.check(mark.withoutTimestamp()
                        .with(it -> it.extension(Oids.POISON, true, DERNull.INSTANCE))
                        .pem());
            case TIMESTAMP -> bench.check(mark.withoutTimestamp().pem());
            case TIMESTAMP_LOG ->
                new MarkChecker(bench.roots(), new LogoChecker(true), true)
                        .check(mark.pem(), MarkBench.CLAIM, NOW, bench.evidence());
            case REVOCATION -> {
                bench.serve(pki.crlUrl(), pki.crl(mark));
                yield bench.check();
            }
            case REVOCATION_LIST ->
                bench.check(mark.crlUrls("http://gone.example/marks.crl").pem());
        };
    }
}
