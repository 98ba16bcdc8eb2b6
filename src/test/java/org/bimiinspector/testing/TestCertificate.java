package org.bimiinspector.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.bimiinspector.base.Bytes;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.jspecify.annotations.Nullable;

/** A certificate under construction. It is signed when its bytes are first asked for, and again after any change. */
public final class TestCertificate {
    public static final String BIMI = "1.3.6.1.5.5.7.3.31";
    public static final String TLS_SERVER = "1.3.6.1.5.5.7.3.1";
    private static final AtomicLong SERIALS = new AtomicLong(0x5eed_0000_0000L);

    private final X500Name subject;
    private final KeyPair keys;
    private final TestCertificate issuer;
    private final Map<String, Extension> extensions = new LinkedHashMap<>();
    private BigInteger serial = nextSerial();
    private Instant notBefore = TestPki.START;
    private Instant notAfter = TestPki.END;
    private String digest = "SHA256";
    private byte @Nullable [] der;

    /** With no issuer, the certificate is self-signed. */
    public TestCertificate(X500Name subject, KeyPair keys, @Nullable TestCertificate issuer) {
        this.subject = subject;
        this.keys = keys;
        this.issuer = issuer == null ? this : issuer;
    }

    static BigInteger nextSerial() {
        return BigInteger.valueOf(SERIALS.incrementAndGet());
    }

    /** A new "EC" or "RSA" key pair. */
    public static KeyPair keys(String algorithm) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
            generator.initialize(algorithm.equals("RSA") ? 2048 : 256);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }

    public static Bytes pem(byte[]... certificates) {
        StringBuilder pem = new StringBuilder();
        for (byte[] certificate : certificates) {
            pem.append("-----BEGIN CERTIFICATE-----\n")
                    .append(Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate))
                    .append("\n-----END CERTIFICATE-----\n");
        }
        return Bytes.utf8(pem.toString());
    }

    public TestCertificate authority() {
        return extension(Extension.basicConstraints.getId(), true, new BasicConstraints(true))
                .extension(Extension.keyUsage.getId(), true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign));
    }

    public TestCertificate usage(String oid) {
        return extension(
                Extension.extendedKeyUsage.getId(),
                false,
                new ExtendedKeyUsage(KeyPurposeId.getInstance(new ASN1ObjectIdentifier(oid))));
    }

    public TestCertificate names(String... dnsNames) {
        GeneralName[] names = Stream.of(dnsNames)
                .map(name -> new GeneralName(GeneralName.dNSName, name))
                .toArray(GeneralName[]::new);
        return extension(Extension.subjectAlternativeName.getId(), false, new GeneralNames(names));
    }

    public TestCertificate crlUrls(String... urls) {
        DistributionPoint[] points = Stream.of(urls)
                .map(url -> new DistributionPoint(pointName(url), null, null))
                .toArray(DistributionPoint[]::new);
        return extension(Extension.cRLDistributionPoints.getId(), false, new CRLDistPoint(points));
    }

    public static DistributionPointName pointName(String url) {
        return new DistributionPointName(new GeneralNames(new GeneralName(GeneralName.uniformResourceIdentifier, url)));
    }

    public TestCertificate valid(Instant from, Instant until) {
        notBefore = from;
        notAfter = until;
        return changed();
    }

    /** The digest of this certificate's own signature, such as "SHA1". */
    public TestCertificate digest(String name) {
        digest = name;
        return changed();
    }

    public TestCertificate extension(String oid, boolean critical, ASN1Encodable value) {
        try {
            return extension(oid, critical, value.toASN1Primitive().getEncoded());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public TestCertificate extension(String oid, boolean critical, byte[] value) {
        extensions.put(oid, new Extension(new ASN1ObjectIdentifier(oid), critical, value));
        return changed();
    }

    public TestCertificate without(String oid) {
        extensions.remove(oid);
        return changed();
    }

    TestCertificate serial(BigInteger number) {
        serial = number;
        return changed();
    }

    public BigInteger serial() {
        return serial;
    }

    public X500Name subject() {
        return subject;
    }

    public KeyPair keyPair() {
        return keys;
    }

    public byte[] der() {
        if (der == null) {
            X509v3CertificateBuilder builder = new JcaX509v3CertificateBuilder(
                    issuer.subject, serial, Date.from(notBefore), Date.from(notAfter), subject, keys.getPublic());
            try {
                for (Extension extension : extensions.values()) {
                    builder.addExtension(extension);
                }
                der = builder.build(issuer.signer(digest)).getEncoded();
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
        return der.clone();
    }

    ContentSigner signer() {
        return signer("SHA256");
    }

    private ContentSigner signer(String digestName) {
        try {
            String scheme = keys.getPublic().getAlgorithm().equals("RSA") ? "withRSA" : "withECDSA";
            return new JcaContentSignerBuilder(digestName + scheme).build(keys.getPrivate());
        } catch (OperatorCreationException missing) {
            throw new IllegalStateException(missing);
        }
    }

    private TestCertificate changed() {
        der = null;
        return this;
    }
}
