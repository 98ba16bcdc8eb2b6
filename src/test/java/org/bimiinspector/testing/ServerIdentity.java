package org.bimiinspector.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;

/** A self-signed TLS certificate and its key, for a server on loopback. */
public record ServerIdentity(X509Certificate certificate, PrivateKey key) {
    public static ServerIdentity selfSigned(String... hosts) throws IOException {
        KeyPair keys = TestCertificate.keys("EC");
        byte[] der = new TestCertificate(new X500Name("CN=Test server"), keys, null)
                .names(hosts)
                .der();
        try {
            CertificateFactory factory = CertificateFactory.getInstance("X.509");
            return new ServerIdentity(
                    (X509Certificate) factory.generateCertificate(new ByteArrayInputStream(der)), keys.getPrivate());
        } catch (CertificateException problem) {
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
