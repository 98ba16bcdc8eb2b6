package org.bimiinspector.internal.check.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bimiinspector.internal.check.mark.MarkBench.NOW;
import static org.bimiinspector.internal.check.mark.MarkBench.faults;
import static org.bimiinspector.internal.check.mark.MarkBench.findings;

import java.net.URI;
import java.security.Signature;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import org.bimiinspector.api.MarkResult;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.testing.TestCertificate;
import org.bimiinspector.testing.TestMark;
import org.bimiinspector.testing.TestPki;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.IssuingDistributionPoint;
import org.bouncycastle.cert.CertIOException;
import org.junit.jupiter.api.Test;

class RevocationTest {
    private final MarkBench bench = new MarkBench();
    private final TestPki pki = bench.pki;
    private final TestMark mark = bench.mark;

    @Test
    void aRevokedMarkIsRevokedEvenOnceExpired() {
        bench.serve(pki.crlUrl(), pki.crl(mark));
        CheckedMark checked =
                bench.check(mark.valid(TestPki.START, NOW.minusSeconds(1)).pem());

        assertThat(checked.revoked()).isTrue();
        assertThat(findings(checked))
                .contains("The mark was revoked on 2026-01-05 (privilege withdrawn).", "The mark expired");
    }

    @Test
    void aRevokedIssuerRevokesItsMarks() {
        pki.issuer().crlUrls("http://crl.example/root.crl");
        bench.serve(
                "http://crl.example/root.crl",
                TestPki.crl(
                        pki.root(),
                        TestPki.START,
                        TestPki.END,
                        list -> TestPki.revoke(list, pki.issuer().serial())));

        assertThat(bench.check().revoked()).isTrue();
    }

    @Test
    void aListThatTheIssuerDidNotSignRevokesNothing() {
        bench.serve(pki.crlUrl(), new TestPki("Example").crl(mark));

        assertUnchecked("is not signed by the issuer");
    }

    @Test
    void aStaleListClearsNothingButStillRevokes() {
        bench.serve(pki.crlUrl(), TestPki.crl(pki.issuer(), TestPki.START, NOW.minusSeconds(1), list -> {}));
        assertUnchecked("out of date");

        bench.serve(
                pki.crlUrl(),
                TestPki.crl(
                        pki.issuer(), TestPki.START, NOW.minusSeconds(1), list -> TestPki.revoke(list, mark.serial())));
        assertThat(bench.check().revoked()).isTrue();
    }

    @Test
    void aMarkWithNoListIsUnchecked() {
        mark.with(it -> it.without(Oids.CRL_POINTS));

        assertUnchecked("is not named");
    }

    @Test
    void anotherShardOrADeltaClearsNothing() {
        serveWith(
                Extension.issuingDistributionPoint,
                new IssuingDistributionPoint(TestCertificate.pointName(pki.crlUrl()), true, false, null, false, false));
        assertThat(faults(bench.check())).isEmpty();

        serveWith(
                Extension.issuingDistributionPoint,
                new IssuingDistributionPoint(
                        TestCertificate.pointName("http://crl.example/7.crl"), true, false, null, false, false));
        assertUnchecked("partial");

        serveWith(Extension.deltaCRLIndicator, new ASN1Integer(1));
        assertUnchecked("partial");
    }

    @Test
    void triesTheNextAddressAndReadsPem() {
        String base64 = Base64.getMimeEncoder().encodeToString(pki.crl(mark).array());
        bench.serve(
                "http://b.example/crl",
                Bytes.utf8("-----BEGIN X509 CRL-----\n" + base64 + "\n-----END X509 CRL-----\n"));

        assertThat(bench.check(mark.crlUrls("ldap://x.example/", "http://a.example/crl", "http://b.example/crl")
                                .pem())
                        .revoked())
                .isTrue();
        assertThat(bench.fetched).extracting(URI::getHost).containsExactly("a.example", "b.example");
    }

    @Test
    void fetchesNothingForAnUntrustedChain() {
        assertThat(bench.check(new MarkBench().mark.pem()).result()).isEqualTo(MarkResult.FAIL);
        assertThat(bench.fetched).isEmpty();
    }

    @Test
    void findsTheLastEntryOfAListAtTheSizeLimit() throws Exception {
        Der small =
                Der.of(pki.crl(mark, pki.mark("other.example", MarkBench.SVG)).array());
        List<Der> fields = small.child(0).children();
        Der entries = fields.get(fields.size() - 1);
        byte[] filler = entries.child(1).encoded();
        List<byte[]> many = new ArrayList<>(Collections.nCopies((Limits.CRL_BYTES - 1000) / filler.length, filler));
        many.add(entries.child(0).encoded());
        List<byte[]> parts = new ArrayList<>(fields.stream().map(Der::encoded).toList());
        parts.set(parts.size() - 1, Der.encode(Der.SEQUENCE, many));
        byte[] signed = Der.encode(Der.SEQUENCE, parts);
        Signature signer = Signature.getInstance("SHA256withECDSA");
        signer.initSign(pki.issuer().keyPair().getPrivate());
        signer.update(signed);
        byte[] signature = Der.encode(0x03, List.of(new byte[1], signer.sign()));
        bench.serve(
                pki.crlUrl(),
                Bytes.wrap(
                        Der.encode(Der.SEQUENCE, List.of(signed, small.child(1).encoded(), signature))));

        assertThat(bench.check().revoked()).isTrue();
    }

    private void serveWith(ASN1ObjectIdentifier extension, ASN1Encodable value) {
        bench.serve(pki.crlUrl(), TestPki.crl(pki.issuer(), TestPki.START, TestPki.END, list -> {
            try {
                list.addExtension(extension, true, value);
            } catch (CertIOException impossible) {
                throw new AssertionError(impossible);
            }
        }));
    }

    private void assertUnchecked(String reason) {
        CheckedMark lenient = bench.check();
        assertThat(findings(lenient)).contains(reason);
        assertThat(lenient.result()).isEqualTo(MarkResult.PASS);
        CheckedMark strict = bench.checkStrictly();
        assertThat(strict.result()).isEqualTo(MarkResult.FAIL);
        assertThat(strict.revoked()).isFalse();
    }

    @Test
    void aCheckerThatHasClearedAMarkSeesTheNextList() {
        MarkChecker checker = bench.checker(false);
        Bytes pem = mark.pem();
        assertThat(checker.check(pem, MarkBench.CLAIM, NOW, bench.evidence()).revoked())
                .isFalse();

        bench.serve(pki.crlUrl(), pki.crl(mark));

        assertThat(checker.check(pem, MarkBench.CLAIM, NOW, bench.evidence()).revoked())
                .isTrue();
    }
}
