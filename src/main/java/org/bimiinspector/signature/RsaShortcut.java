package org.bimiinspector.signature;

import java.security.interfaces.RSAPublicKey;
import org.bimiinspector.base.Bytes;
import org.jspecify.annotations.Nullable;

/** A faster way to accept an rsa-sha256 signature. The JDK judges whatever it does not accept, so no result changes. */
public interface RsaShortcut {
    boolean accepts(RSAPublicKey key, Bytes signed, Bytes signature);

    /** One for the process, as native code is. */
    final class Installed {
        private static volatile @Nullable RsaShortcut shortcut;

        private Installed() {}

        public static boolean isPresent() {
            return shortcut != null;
        }

        public static void set(RsaShortcut chosen) {
            shortcut = chosen;
        }

        static boolean accepts(RSAPublicKey key, Bytes signed, Bytes signature) {
            RsaShortcut current = shortcut;
            return current != null && current.accepts(key, signed, signature);
        }
    }
}
