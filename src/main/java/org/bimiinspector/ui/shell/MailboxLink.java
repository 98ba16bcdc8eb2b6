package org.bimiinspector.ui.shell;

import java.security.cert.X509Certificate;
import java.util.List;
import org.bimiinspector.source.MessageSource;
import org.bimiinspector.source.imap.Envelope;
import org.bimiinspector.ui.imap.MailboxHost;
import org.bimiinspector.ui.list.Row;
import org.bimiinspector.ui.session.Session;

/** Passes what an IMAP account brings on to the session. */
record MailboxLink(Session session, Runnable bringToFront, Runnable reload) implements MailboxHost {
    @Override
    public List<X509Certificate> tlsRoots() {
        return session.configuration().setup().tlsRoots();
    }

    @Override
    public boolean trusts(String receiverId) {
        return session.configuration()
                .context()
                .get()
                .engine()
                .policy()
                .trust()
                .receivers()
                .contains(receiverId);
    }

    @Override
    public void trust(String receiverId) {
        session.configuration().trust(receiverId);
    }

    @Override
    public void folderOpened(String title) {
        session.openFolder(title, reload);
        bringToFront.run();
    }

    @Override
    public void arrived(List<Envelope> envelopes, MessageSource messages) {
        session.announce(
                envelopes.stream()
                        .map(mail -> Row.waiting(
                                mail.source(), mail.senderName(), mail.senderAddress(), mail.subject(), mail.date()))
                        .toList(),
                messages);
    }

    @Override
    public void mailboxClosed() {
        session.close();
    }
}
