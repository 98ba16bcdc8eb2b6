package org.bimiinspector.batch;

import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Map;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Digests;
import org.bimiinspector.signature.RsaShortcut;
import org.conscrypt.Conscrypt;

/** Checks RSA with BoringSSL, through Conscrypt, which is at full speed long before the JIT has compiled the JDK's. */
final class NativeRsa implements RsaShortcut {
    /** What precedes a SHA-256 hash in a PKCS#1 signature (RFC 8017 9.2). Hashing here spares Conscrypt a finalizer. */
    private static final byte[] DIGEST_INFO = HexFormat.of().parseHex("3031300d060960864801650304020105000420");

    private static final int KEYS_PER_THREAD = 512;

    private final Provider provider = Conscrypt.newProvider();

    /** By identity, since each distinct key record is parsed once. */
    private final ThreadLocal<Map<RSAPublicKey, Signature>> checks = ThreadLocal.withInitial(IdentityHashMap::new);

    /** Does nothing on a platform for which Conscrypt has no library. */
    static synchronized void install() {
        if (!RsaShortcut.Installed.isPresent() && Conscrypt.isAvailable()) {
            RsaShortcut.Installed.set(new NativeRsa());
        }
    }

    @Override
    public boolean accepts(RSAPublicKey key, Bytes signed, Bytes signature) {
        try {
            Signature check = checks.get().get(key);
            if (check == null) {
                check = newCheck(key);
            }
            check.update(DIGEST_INFO);
            check.update(Digests.sha256().digest(signed.array()));
            if (check.verify(signature.array())) {
                return true;
            }
        } catch (GeneralSecurityException | RuntimeException refused) {
            // the JDK decides
        }
        checks.get().remove(key); // it may be left in any state
        return false;
    }

    private Signature newCheck(RSAPublicKey key) throws GeneralSecurityException {
        Signature check = Signature.getInstance("NONEwithRSA", provider);
        check.initVerify(key);
        if (checks.get().size() >= KEYS_PER_THREAD) {
            checks.get().clear();
        }
        checks.get().put(key, check);
        return check;
    }
}
