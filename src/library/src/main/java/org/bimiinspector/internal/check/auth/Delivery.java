package org.bimiinspector.internal.check.auth;

import java.time.Instant;
import java.util.List;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.check.signature.BodyHashes;
import org.bimiinspector.internal.message.Address;
import org.bimiinspector.internal.message.Damage;
import org.bimiinspector.internal.message.DamageReach;
import org.bimiinspector.internal.message.Headers;
import org.bimiinspector.internal.message.Hop;
import org.bimiinspector.internal.message.MailMessage;
import org.bimiinspector.internal.message.Overview;
import org.bimiinspector.internal.message.Recipient;
import org.bimiinspector.internal.message.Submission;
import org.jspecify.annotations.Nullable;

/**
 * One message, and what is known of its delivery.
 *
 * @param time the date of the topmost Received header, else the judging time
 * @param damage harm to the saved text that could not be mended
 */
public record Delivery(
        Headers headers,
        BodyHashes hashes,
        Overview overview,
        @Nullable Hop topmostHop,
        @Nullable Recipient recipient,
        Trust trust,
        Instant time,
        boolean attached,
        List<Damage> damage) {
    public static Delivery of(MailMessage message, Submission submission, Overview overview, Trust trust, Instant now) {
        Hop hop = Hop.topmost(message.headers());
        Instant received = hop == null ? null : hop.time();
        return new Delivery(
                message.headers(),
                new BodyHashes(message.body(), submission.is(Submission.Circumstance.OUTLOOK_FILE)),
                overview,
                hop,
                Recipient.find(trust.recipient(), submission, message.headers(), hop),
                trust,
                received == null ? now : received,
                submission.is(Submission.Circumstance.ATTACHED),
                message.damage());
    }

    /** The address in From, when there is exactly one and it is well-formed. */
    public @Nullable Address author() {
        return overview.from();
    }

    /** Whether the user gave the recipient, or trusts a receiver of its organization. */
    public boolean isRecipientConfirmed() {
        return recipient != null
                && (recipient.fromUser()
                        || trust.hasReceiverAt(recipient.address().domain()));
    }

    public boolean isConfirmedRecipientDomain(@Nullable DomainName domain) {
        return recipient != null && recipient.address().domain().equals(domain) && isRecipientConfirmed();
    }

    public boolean isDamaged() {
        return !damage.isEmpty();
    }

    public DamageReach damageReach() {
        return new DamageReach(damage, headers, hashes.body());
    }
}
