package org.bimiinspector.internal.engine.report;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bimiinspector.api.Verdict;
import org.bimiinspector.internal.check.auth.Authentication;
import org.bimiinspector.internal.check.auth.dkim.DkimSignature;
import org.bimiinspector.internal.check.auth.results.TrustOffer;
import org.bimiinspector.internal.check.discovery.BimiResult;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.check.publication.Publication;
import org.bimiinspector.internal.check.signature.SignatureWork;
import org.bimiinspector.internal.check.stamp.ReceiverSignature;
import org.bimiinspector.internal.check.stamp.StampResult;
import org.bimiinspector.internal.evidence.Exchange;
import org.bimiinspector.internal.message.Address;
import org.bimiinspector.internal.message.Headers;
import org.bimiinspector.internal.message.Overview;
import org.bimiinspector.internal.message.Recipient;
import org.bimiinspector.internal.message.Submission;
import org.bimiinspector.internal.rule.Stage;
import org.bimiinspector.internal.rule.Step;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one inspection found. It keeps the message's headers, and not its body.
 *
 * @param parent the message that this one is attached to
 * @param replayed whether the evidence, the roots and the trust come from a case file, and so from its author
 * @param junk whether the mailbox marks the message as junk
 * @param warnings what must be seen beside the verdict. Each is a step of the trace too.
 * @param bimi the result of our own re-check. It is skipped for mail that is not authenticated, though {@code
 *     publication} may still have been looked at to weigh a stamp.
 * @param trace every step, stage by stage
 * @param exchanges every lookup and fetch, in order
 */
public record Inspection(
        String source,
        Submission.@Nullable Parent parent,
        boolean replayed,
        Instant judgedAt,
        Overview overview,
        Headers headers,
        @Nullable Recipient recipient,
        boolean junk,
        Sender sender,
        Judgement judgement,
        List<Step> warnings,
        Authentication auth,
        BimiResult bimi,
        Publication publication,
        StampResult stamp,
        @Nullable Lookalike lookalike,
        List<Step> trace,
        List<Exchange> exchanges) {
    public Verdict verdict() {
        return judgement.verdict();
    }

    public StageOutcome outcome(Stage stage) {
        return judgement.outcome(stage, trace);
    }

    /** What the stage came to, in a few words. */
    public String resultInWords(Stage stage) {
        return StageResults.of(stage, this);
    }

    /** The source of the message that this one is attached to. */
    public @Nullable String attachedTo() {
        return parent == null ? null : parent.source();
    }

    /** The receiver that the user may be asked to trust.  */
    public @Nullable TrustOffer trustOffer() {
        return auth.results().trustOffer(headers);
    }

    /** The address to ask "Is this yours?" about, when a receiver's signature would count if it were. */
    public @Nullable Address recipientToConfirm() {
        return recipient != null && verdict() != Verdict.SUSPICIOUS && stamp.awaitsRecipient()
                ? recipient.address()
                : null;
    }

    /** The work behind each DKIM signature and Receiver-Signature, in header order. */
    public List<SignatureWork> signatures() {
        return Stream.concat(
                        auth.dkim().stream().map(DkimSignature::work),
                        stamp.signatures().stream().map(ReceiverSignature::work))
                .sorted(Comparator.comparingInt(work -> work.header().index()))
                .toList();
    }

    /** A replay asks nobody and takes no time, so a view of one puts the original exchanges back. */
    public Inspection withExchanges(List<Exchange> original) {
        return copy(warnings, lookalike, trace, original);
    }

    /** This inspection, with a warning if the sender resembles a brand met in the same mailbox. The verdict stays. */
    public Inspection withWeakLookalike(@Nullable Lookalike found) {
        if (found == null) {
            return this;
        }
        Step warning = found.weakened().step();
        return copy(warning.after(warnings), found, warning.after(trace), exchanges);
    }

    private Inspection copy(List<Step> beside, @Nullable Lookalike likeness, List<Step> steps, List<Exchange> asked) {
        return new Inspection(
                source,
                parent,
                replayed,
                judgedAt,
                overview,
                headers,
                recipient,
                junk,
                sender,
                judgement,
                beside,
                auth,
                bimi,
                publication,
                stamp,
                likeness,
                steps,
                asked);
    }
}
