package org.bimiinspector.internal.message;

import java.time.Instant;
import java.util.List;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.rule.MessageRule;
import org.bimiinspector.internal.rule.Trace;
import org.jspecify.annotations.Nullable;

/**
 * What a mail client's list would show of a message. The name and the subject are hostile text.
 *
 * @param from the author, when From holds exactly one well-formed address
 * @param fromRepeated whether there is more than one From header
 */
public record Overview(
        String displayName,
        @Nullable Address from,
        boolean fromRepeated,
        String subject,
        @Nullable Instant date,
        ShownSender shownSender) {
    /** Every address that a mail client might show as the sender: {@link #from} alone, if there is one. */
    public List<Address> shown() {
        return shownSender.shown();
    }

    public static Overview read(Headers headers, Trace trace) {
        Header subject = headers.first("subject");
        Header date = headers.first("date");
        Header from = headers.first("from");
        List<String> values = ShownSender.fromValues(headers);
        Mailboxes mailboxes = Mailboxes.parseFrom(from == null ? "" : values.get(0));
        boolean repeated = from != null && values.size() > 1;
        if (from == null) {
            trace.fail(MessageRule.FROM, "The message has no From header.");
        } else if (repeated) {
            trace.at(from.exhibit()).fail(MessageRule.FROM_REPEATED, "The message has more than one From header.");
        } else {
            describe(mailboxes, from, trace.at(from.exhibit()));
        }
        return new Overview(
                mailboxes.displayName(),
                repeated ? null : mailboxes.only(),
                repeated,
                subject == null ? "" : EncodedWords.decode(subject.value()),
                date == null ? null : MailDate.parse(date.value()),
                ShownSender.of(values, mailboxes));
    }

    private static void describe(Mailboxes mailboxes, Header from, Trace trace) {
        Address author = mailboxes.only();
        if (author != null) {
            trace.pass(MessageRule.FROM, "From holds one address, " + SafeText.excerpt(author.toString()) + ".");
        } else if (mailboxes.count() > 1) {
            trace.fail(MessageRule.FROM, "From holds " + mailboxes.count() + " addresses.");
        } else {
            trace.fail(MessageRule.FROM, "From holds no single well-formed address: " + SafeText.excerpt(from.value()));
        }
    }
}
