package org.bimiinspector.source.imap;

import java.time.Instant;

/**
 * What the server says of a message before it is fetched. The text is the sender's, and is not checked.
 *
 * @param source the same as the message's {@code Item.source()}
 */
public record Envelope(String source, String senderName, String senderAddress, String subject, Instant date) {}
