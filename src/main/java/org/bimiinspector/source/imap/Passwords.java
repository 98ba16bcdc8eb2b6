package org.bimiinspector.source.imap;

import java.util.Optional;

/** Where passwords may be kept. Every call may block while the system asks the user to unlock it. */
public interface Passwords {
    boolean isAvailable();

    Optional<String> find(Login login);

    /** Returns whether the password was kept. */
    boolean keep(Login login, String password);

    void forget(Login login);
}
