package org.bimiinspector.batch;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.util.HexFormat;
import java.util.Optional;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Digests;
import org.bimiinspector.base.Memo;
import org.bimiinspector.signature.RsaShortcut;
import org.conscrypt.Conscrypt;

/** Checks RSA with BoringSSL, through Conscrypt, which is at full speed long before the JIT has compiled the JDK's. */
final class NativeRsa implements RsaShortcut {
    /** What precedes a SHA-256 hash in a PKCS#1 signature (RFC 8017 9.2). Hashing here spares Conscrypt a finalizer. */
    private static final byte[] DIGEST_INFO = HexFormat.of().parseHex("3031300d060960864801650304020105000420");

    private final Provider provider = Conscrypt.newProvider();
    private final Memo<RSAPublicKey, Optional<PublicKey>> keys = new Memo<>(2048);

    /** Does nothing on a platform for which Conscrypt has no library. */
    static synchronized void install() {
        if (!RsaShortcut.Installed.isPresent() && Conscrypt.isAvailable()) {
            RsaShortcut.Installed.set(new NativeRsa());
        }
    }

    @Override
    public boolean accepts(RSAPublicKey key, Bytes signed, Bytes signature) {
        Optional<PublicKey> translated = keys.get(key, this::translate);
        if (translated.isEmpty()) {
            return false;
        }
        try {
            Signature check = Signature.getInstance("NONEwithRSA", provider);
            check.initVerify(translated.get());
            check.update(DIGEST_INFO);
            check.update(Digests.sha256().digest(signed.array()));
            return check.verify(signature.array());
        } catch (GeneralSecurityException | RuntimeException refused) {
            return false;
        }
    }

    private Optional<PublicKey> translate(RSAPublicKey key) {
        try {
            return Optional.of(
                    (PublicKey) KeyFactory.getInstance("RSA", provider).translateKey(key));
        } catch (GeneralSecurityException | RuntimeException unsupported) {
            return Optional.empty();
        }
    }
}
