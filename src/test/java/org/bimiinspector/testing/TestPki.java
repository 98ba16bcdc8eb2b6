package org.bimiinspector.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.security.KeyPair;
import java.time.Instant;
import java.util.Date;
import java.util.function.Consumer;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Words;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.cert.X509v2CRLBuilder;

/**
 * A private mark authority: a root, an issuer, marks and revocation lists.
 *
 * <pre>{@code
 * TestPki pki = new TestPki("Example");
 * MarkRoots roots = MarkRoots.builtIn().with(pki.rootPem());
 * TestMark mark = pki.mark("brand.example", svg).organization("Brand Ltd");
 * // Serve mark.pem() at a=, and pki.crl() or pki.crl(mark) at pki.crlUrl().
 * }</pre>
 */
public final class TestPki {
    /** Unless a test says otherwise, everything is valid from this instant to {@link #END}. */
    public static final Instant START = Instant.parse("2020-01-01T00:00:00Z");

    public static final Instant END = Instant.parse("2049-01-01T00:00:00Z");

    private final TestCertificate root;
    private final TestCertificate issuer;
    private final KeyPair logKeys = TestCertificate.keys("EC");
    private final String crlUrl;

    /** An authority with ECDSA keys, which are quick to make. Its list is at {@code http://crl.NAME.example/marks.crl}. */
    public TestPki(String name) {
        this(name, "EC");
    }

    /** An authority with "EC" or "RSA" keys. */
    public TestPki(String name, String keyAlgorithm) {
        root = new TestCertificate(name(name + " Mark Root"), TestCertificate.keys(keyAlgorithm), null).authority();
        issuer = new TestCertificate(name(name + " Mark CA"), TestCertificate.keys(keyAlgorithm), root)
                .authority()
                .usage(TestCertificate.BIMI);
        crlUrl = "http://crl." + Words.lower(name).replace(' ', '-') + ".example/marks.crl";
    }

    private static X500Name name(String commonName) {
        return new X500NameBuilder()
                .addRDN(BCStyle.O, commonName)
                .addRDN(BCStyle.CN, commonName)
                .build();
    }

    /** The root, which a test may change before it takes any PEM. */
    public TestCertificate root() {
        return root;
    }

    /** The issuer of marks, which a test may change before it takes any PEM. */
    public TestCertificate issuer() {
        return issuer;
    }

    public Bytes rootPem() {
        return TestCertificate.pem(root.der());
    }

    /** The keys of the transparency log that timestamps this authority's marks. */
    public KeyPair logKeys() {
        return logKeys;
    }

    public String crlUrl() {
        return crlUrl;
    }

    /** A valid registered mark for one domain, whose details can then be changed. */
    public TestMark mark(String domain, Bytes svg) {
        return new TestMark(this, domain, svg);
    }

    /** The issuer's current list, which revokes these marks. */
    public Bytes crl(TestMark... revoked) {
        return crl(issuer, START, END, list -> {
            for (TestMark mark : revoked) {
                revoke(list, mark.serial());
            }
        });
    }

    /** A list that {@code signer} signs, with whatever {@code content} adds to it. */
    public static Bytes crl(
            TestCertificate signer, Instant issued, Instant nextUpdate, Consumer<X509v2CRLBuilder> content) {
        X509v2CRLBuilder list =
                new X509v2CRLBuilder(signer.subject(), Date.from(issued)).setNextUpdate(Date.from(nextUpdate));
        content.accept(list);
        try {
            return Bytes.wrap(list.build(signer.signer()).getEncoded());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static void revoke(X509v2CRLBuilder list, BigInteger serial) {
        list.addCRLEntry(serial, Date.from(Instant.parse("2026-01-05T00:00:00Z")), CRLReason.privilegeWithdrawn);
    }
}
