package org.bimiinspector.testing;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A self-signed TLS certificate and its key, for a mail server on loopback. */
public record ServerIdentity(X509Certificate certificate, PrivateKey key) {
    public static ServerIdentity selfSigned(String host) throws IOException {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(256);
            KeyPair keys = generator.generateKeyPair();
            X500Name name = new X500Name("CN=Test mail server");
            Date from = Date.from(Instant.now().minus(Duration.ofDays(1)));
            Date until = Date.from(Instant.now().plus(Duration.ofDays(1)));
            X509CertificateHolder signed = new JcaX509v3CertificateBuilder(
                            name, BigInteger.ONE, from, until, name, keys.getPublic())
                    .addExtension(
                            Extension.subjectAlternativeName,
                            false,
                            new GeneralNames(new GeneralName(GeneralName.dNSName, host)))
                    .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate()));
            return new ServerIdentity(new JcaX509CertificateConverter().getCertificate(signed), keys.getPrivate());
        } catch (GeneralSecurityException | OperatorCreationException problem) {
            throw new IOException(problem);
        }
    }

    public SSLContext context() throws GeneralSecurityException, IOException {
        char[] password = "unused".toCharArray();
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("server", key, password, new X509Certificate[] {certificate});
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, password);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }

    public void writePem(Path certificateFile, Path keyFile) throws IOException {
        try (JcaPEMWriter certificateOut = new JcaPEMWriter(Files.newBufferedWriter(certificateFile));
                JcaPEMWriter keyOut = new JcaPEMWriter(Files.newBufferedWriter(keyFile))) {
            certificateOut.writeObject(certificate);
            keyOut.writeObject(new JcaPKCS8Generator(key, null));
        }
    }
}
