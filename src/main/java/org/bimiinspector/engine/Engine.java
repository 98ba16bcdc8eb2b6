package org.bimiinspector.engine;

import java.time.Instant;
import org.bimiinspector.api.Network;
import org.bimiinspector.auth.Trust;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.evidence.Evidence;
import org.bimiinspector.evidence.Restricted;
import org.bimiinspector.mark.MarkRoots;
import org.bimiinspector.message.MailMessage;
import org.bimiinspector.message.Submission;
import org.bimiinspector.publication.PublicationCheck;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Policy;
import org.bimiinspector.stamp.StampHeader;

/**
 * Inspects messages under one policy. An inspection is a pure function of the message, the evidence, the time and that
 * policy. Thread-safe, and worth keeping: it remembers each logo and mark that it has checked.
 */
public final class Engine {
    private final Policy policy;
    private final PublicationCheck publications;

    /** Fails if one of the policy's mark roots is not a PEM certificate. */
    public Engine(Policy policy) throws BadInputException {
        this(policy, new PublicationCheck(roots(policy), policy.strict()));
    }

    private Engine(Policy policy, PublicationCheck publications) {
        this.policy = policy;
        this.publications = publications;
    }

    public static MarkRoots roots(Policy policy) throws BadInputException {
        MarkRoots roots = MarkRoots.builtIn();
        for (Bytes pem : policy.markRoots()) {
            roots = roots.with(pem);
        }
        return roots;
    }

    /** The same engine, vouching for something else. Cheap. */
    public Engine withTrust(Trust trust) {
        return new Engine(policy.withTrust(trust), publications);
    }

    public Policy policy() {
        return policy;
    }

    public PublicationCheck publications() {
        return publications;
    }

    /** Fails only if the content is no mail message, or is past a limit. */
    public Inspection inspect(Submission submission, Evidence evidence, Instant at) throws BadInputException {
        return new InspectionRun(policy, publications, evidence, at)
                .inspect(submission, MailMessage.parse(submission.content()));
    }

    /** Weighs the stamp alone: nothing is fetched, and a message without a stamp causes no lookup either. */
    public Inspection inspectStamp(Submission submission, Evidence evidence, Instant at) throws BadInputException {
        MailMessage message = MailMessage.parse(submission.content());
        boolean stamped = message.headers().all().stream().anyMatch(StampHeader::includes);
        return new InspectionRun(
                        policy, publications, Restricted.of(evidence, stamped ? Network.DNS : Network.NONE), at)
                .inspect(submission, message);
    }
}
