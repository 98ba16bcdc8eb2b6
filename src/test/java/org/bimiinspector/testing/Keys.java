package org.bimiinspector.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.util.Arrays;
import java.util.Base64;
import org.bimiinspector.base.Digests;

/** Key pairs for tests, made once. */
public final class Keys {
    public static final KeyPair SENDER = rsa(1024);
    public static final KeyPair RECEIVER = rsa(1024);

    private Keys() {}

    public static KeyPair rsa(int bits) {
        return generate("RSA", bits);
    }

    public static KeyPair ed25519() {
        return generate("Ed25519", 255);
    }

    /** The k= and p= tags of a key record. */
    public static String tags(KeyPair key) {
        byte[] der = key.getPublic().getEncoded();
        return isRsa(key)
                ? "p=" + Base64.getEncoder().encodeToString(der)
                : "k=ed25519; p="
                        + Base64.getEncoder().encodeToString(Arrays.copyOfRange(der, der.length - 32, der.length));
    }

    public static String sign(KeyPair key, String text) {
        try {
            Signature signer = Signature.getInstance(isRsa(key) ? "SHA256withRSA" : "Ed25519");
            signer.initSign(key.getPrivate());
            signer.update(isRsa(key) ? text.getBytes(UTF_8) : Digests.sha256().digest(text.getBytes(UTF_8)));
            return Base64.getEncoder().encodeToString(signer.sign());
        } catch (GeneralSecurityException broken) {
            throw new IllegalStateException(broken);
        }
    }

    private static boolean isRsa(KeyPair key) {
        return key.getPublic() instanceof RSAPublicKey;
    }

    private static KeyPair generate(String algorithm, int bits) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
            generator.initialize(bits);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException broken) {
            throw new IllegalStateException(broken);
        }
    }
}
