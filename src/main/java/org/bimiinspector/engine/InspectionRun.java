package org.bimiinspector.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bimiinspector.auth.AuthCheck;
import org.bimiinspector.auth.Authentication;
import org.bimiinspector.auth.Delivery;
import org.bimiinspector.auth.DmarcResult;
import org.bimiinspector.auth.dmarc.DmarcPolicy;
import org.bimiinspector.discovery.BimiResult;
import org.bimiinspector.discovery.BimiSelectors;
import org.bimiinspector.evidence.Evidence;
import org.bimiinspector.evidence.EvidenceLog;
import org.bimiinspector.evidence.Exchange;
import org.bimiinspector.mark.MarkClaim;
import org.bimiinspector.message.Address;
import org.bimiinspector.message.MailMessage;
import org.bimiinspector.message.MessageCheck;
import org.bimiinspector.message.Overview;
import org.bimiinspector.message.Submission;
import org.bimiinspector.publication.Publication;
import org.bimiinspector.publication.PublicationCheck;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Judge;
import org.bimiinspector.report.Judgement;
import org.bimiinspector.report.Policy;
import org.bimiinspector.rule.DiscoveryRule;
import org.bimiinspector.rule.Step;
import org.bimiinspector.rule.Trace;
import org.bimiinspector.rule.VerdictRule;
import org.bimiinspector.stamp.StampCheck;
import org.bimiinspector.stamp.StampHeader;
import org.bimiinspector.stamp.StampResult;
import org.bimiinspector.stamp.StampScene;
import org.jspecify.annotations.Nullable;

/** One inspection, from the first stage to the verdict. */
final class InspectionRun {
    private final Policy policy;
    private final PublicationCheck publications;
    private final EvidenceLog evidence;
    private final Instant at;
    private final Trace trace;
    private @Nullable Publication publication;

    InspectionRun(Policy policy, PublicationCheck publications, Evidence evidence, Instant at) {
        this.policy = policy;
        this.publications = publications;
        this.evidence = new EvidenceLog(evidence);
        this.at = at;
        this.trace = new Trace(policy.strict());
    }

    Inspection inspect(Submission submission, MailMessage message) {
        Overview overview = MessageCheck.check(message, submission, trace);
        Delivery delivery = Delivery.of(message, submission, overview.from(), policy.trust(), at);
        Authentication auth = new AuthCheck(delivery, policy.trust(), evidence, trace).check();
        BimiResult recheck = recheck(delivery, auth);
        StampScene scene = new StampScene(
                delivery, auth, recheck, () -> publicationForStamp(delivery, auth), publications, evidence, at);
        StampResult stamp = new StampCheck(scene, trace).check();
        Publication found = publication == null ? Publication.NOT_CHECKED : publication;
        Judgement judgement = new Judge(overview, auth, recheck, found, stamp, trace).judge();
        List<Exchange> exchanges = evidence.exchanges();
        TrackingCheck.check(delivery, found, exchanges, trace);
        List<Step> steps = new ArrayList<>(trace.steps());
        steps.sort((a, b) -> a.rule().stage().compareTo(b.rule().stage()));
        boolean refusedAsLax = policy.strict()
                && recheck == BimiResult.PASS
                && steps.stream().anyMatch(step -> step.rule() == VerdictRule.STRICT);
        return new Inspection(
                submission.source(),
                at,
                overview,
                message.headers(),
                delivery.recipient(),
                submission.is(Submission.Circumstance.JUNK),
                judgement,
                auth,
                refusedAsLax ? BimiResult.FAIL : recheck,
                found,
                stamp,
                null,
                List.copyOf(steps),
                exchanges);
    }

    /** BIMI 7.2 forbids discovery for mail that is not authenticated, which also keeps a spoof from setting off a fetch. */
    private BimiResult recheck(Delivery delivery, Authentication auth) {
        DmarcPolicy dmarc = auth.policy();
        DmarcPolicy.Standing standing = dmarc == null ? DmarcPolicy.Standing.NO_RECORD : dmarc.standing();
        boolean passes = auth.dmarc() == DmarcResult.PASS;
        if (passes && standing == DmarcPolicy.Standing.ELIGIBLE) {
            return publish(delivery, auth, BimiSelectors.choose(delivery.headers(), auth, trace))
                    .result();
        }
        boolean unanswered =
                auth.dmarc() == DmarcResult.TEMPERROR || (passes && standing == DmarcPolicy.Standing.UNAVAILABLE);
        trace.skip(
                DiscoveryRule.FOUND,
                "The re-check stops here, because "
                        + (unanswered
                                ? "DMARC could not be checked."
                                : passes ? "the DMARC policy is not enforced." : "the message has no DMARC pass."));
        return unanswered ? BimiResult.TEMPERROR : BimiResult.SKIPPED;
    }

    /** A stamp is weighed against today's record even where the re-check stopped early. */
    private Publication publicationForStamp(Delivery delivery, Authentication auth) {
        if (publication != null) {
            return publication;
        }
        trace.info(DiscoveryRule.FOUND, "What the domain publishes today is looked at only to weigh the stamp.");
        boolean receiverSigned = delivery.headers().first(StampHeader.SIGNATURE.key()) != null;
        return publish(
                delivery,
                auth,
                receiverSigned
                        ? BimiSelectors.claimed(delivery.headers()).orElse(BimiSelectors.DEFAULT)
                        : BimiSelectors.choose(delivery.headers(), auth, trace));
    }

    private Publication publish(Delivery delivery, Authentication auth, String selector) {
        Address author = delivery.author();
        DmarcPolicy dmarc = auth.policy();
        publication = author == null || dmarc == null
                ? Publication.NOT_CHECKED
                : publications.check(
                        new MarkClaim(author.domain(), dmarc.organization(), selector),
                        author.localPart(),
                        evidence,
                        at,
                        trace);
        return publication;
    }
}
