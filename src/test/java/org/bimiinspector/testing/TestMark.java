package org.bimiinspector.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.Signature;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Digests;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERIA5String;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERTaggedObject;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.Certificate;
import org.jspecify.annotations.Nullable;

/** A mark of a {@link TestPki}. It starts valid, and each method changes one thing. */
public final class TestMark {
    public static final String LOGOTYPE = "1.3.6.1.5.5.7.1.12";
    public static final String TIMESTAMPS = "1.3.6.1.4.1.11129.2.4.2";
    private static final String MARK_TYPE = "1.3.6.1.4.1.53087.1.13";

    private final TestPki pki;
    private final BigInteger serial = TestCertificate.nextSerial();
    private final KeyPair keys = TestCertificate.keys("EC");
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Consumer<TestCertificate>> changes = new ArrayList<>();
    private boolean timestamped = true;
    private PrivateKey logKey;

    TestMark(TestPki pki, String domain, Bytes svg) {
        this.pki = pki;
        this.logKey = pki.logKeys().getPrivate();
        organization("Brand Ltd")
                .type("Registered Mark")
                .names(domain)
                .logo(gzip(svg), svg)
                .crlUrls(pki.crlUrl());
        with(certificate -> certificate.usage(TestCertificate.BIMI));
    }

    public TestMark organization(String name) {
        return attribute(BCStyle.O.getId(), name).attribute(BCStyle.CN.getId(), name);
    }

    /** Such as "Prior Use Mark", or null for none. */
    public TestMark type(@Nullable String type) {
        attributes.compute(MARK_TYPE, (oid, old) -> type);
        return this;
    }

    public TestMark trademark(String office, String country, String number) {
        return attribute("1.3.6.1.4.1.53087.1.2", office)
                .attribute("1.3.6.1.4.1.53087.1.3", country)
                .attribute("1.3.6.1.4.1.53087.1.4", number);
    }

    public TestMark attribute(String oid, String value) {
        attributes.put(oid, value);
        return this;
    }

    public TestMark names(String... dnsNames) {
        return with(certificate -> certificate.names(dnsNames));
    }

    public TestMark valid(Instant from, Instant until) {
        return with(certificate -> certificate.valid(from, until));
    }

    public TestMark crlUrls(String... urls) {
        return with(certificate -> certificate.crlUrls(urls));
    }

    /** Embeds {@code file} as it is, with the SHA-256 of {@code hashed}. */
    public TestMark logo(Bytes file, Bytes hashed) {
        ASN1Encodable hash = sequence(
                new AlgorithmIdentifier(new ASN1ObjectIdentifier("2.16.840.1.101.3.4.2.1")),
                new DEROctetString(Digests.sha256().digest(hashed.array())));
        String uri = "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(file.array());
        ASN1Encodable details =
                sequence(new DERIA5String("image/svg+xml"), sequence(hash), sequence(new DERIA5String(uri)));
        ASN1Encodable direct = new DERTaggedObject(false, 0, sequence(sequence(sequence(details))));
        return with(
                certificate -> certificate.extension(LOGOTYPE, false, sequence(new DERTaggedObject(true, 2, direct))));
    }

    public TestMark withoutTimestamp() {
        timestamped = false;
        return this;
    }

    /** The timestamp names the authority's log, but another key signs it. */
    public TestMark withForgedTimestamp() {
        logKey = keys.getPrivate();
        return this;
    }

    /** Any other change to the certificate. */
    public TestMark with(Consumer<TestCertificate> change) {
        changes.add(change);
        return this;
    }

    public BigInteger serial() {
        return serial;
    }

    /** The file to publish: the mark, its issuer and the root. Each call signs anew. */
    public Bytes pem() {
        return TestCertificate.pem(der(), pki.issuer().der(), pki.root().der());
    }

    public byte[] der() {
        X500NameBuilder subject = new X500NameBuilder();
        attributes.forEach((oid, value) -> subject.addRDN(new ASN1ObjectIdentifier(oid), value));
        TestCertificate certificate = new TestCertificate(subject.build(), keys, pki.issuer()).serial(serial);
        changes.forEach(change -> change.accept(certificate));
        try {
            if (timestamped) {
                certificate.extension(
                        TIMESTAMPS, false, new DEROctetString(timestamps(Certificate.getInstance(certificate.der()))));
            }
            return certificate.der();
        } catch (IOException | GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** A list of one timestamp, as RFC 6962 3.2 and 3.3 lay it out. */
    private byte[] timestamps(Certificate precertificate) throws IOException, GeneralSecurityException {
        long millis = precertificate.getStartDate().getDate().toInstant().toEpochMilli();
        byte[] tbs = precertificate.getTBSCertificate().getEncoded();
        Signature signer = Signature.getInstance("SHA256withECDSA");
        signer.initSign(logKey);
        signer.update(ByteBuffer.allocate(12)
                .putShort((short) 0)
                .putLong(millis)
                .putShort((short) 1)
                .array());
        signer.update(Digests.sha256().digest(pki.issuer().keyPair().getPublic().getEncoded()));
        signer.update(ByteBuffer.allocate(4).putInt(tbs.length).array(), 1, 3);
        signer.update(tbs);
        signer.update(new byte[2]);
        byte[] signature = signer.sign();
        int length = 47 + signature.length;
        return ByteBuffer.allocate(length + 4)
                .putShort((short) (length + 2))
                .putShort((short) length)
                .put((byte) 0)
                .put(Digests.sha256().digest(pki.logKeys().getPublic().getEncoded()))
                .putLong(millis)
                .putShort((short) 0)
                .putShort((short) 0x0403)
                .putShort((short) signature.length)
                .put(signature)
                .array();
    }

    private static ASN1Encodable sequence(ASN1Encodable... elements) {
        return new DERSequence(elements);
    }

    public static Bytes gzip(Bytes content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content.array());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Bytes.wrap(packed.toByteArray());
    }
}
