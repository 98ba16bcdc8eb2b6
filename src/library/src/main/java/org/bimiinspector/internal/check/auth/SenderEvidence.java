package org.bimiinspector.internal.check.auth;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.base.PublicSuffixes;
import org.bimiinspector.internal.check.auth.dkim.DkimCause;
import org.bimiinspector.internal.check.auth.dkim.DkimResult;
import org.bimiinspector.internal.check.auth.dkim.DkimSignature;
import org.bimiinspector.internal.check.auth.dkim.Omission;
import org.bimiinspector.internal.check.auth.dmarc.Alignment;
import org.bimiinspector.internal.check.auth.dmarc.DmarcPolicy;
import org.bimiinspector.internal.check.auth.results.EarlierPass;
import org.bimiinspector.internal.check.auth.results.MethodResult;
import org.bimiinspector.internal.check.auth.results.TopmostResults;
import org.bimiinspector.internal.check.auth.spf.SpfResult;
import org.bimiinspector.internal.message.Damage;
import org.bimiinspector.internal.message.DamageReach;
import org.jspecify.annotations.Nullable;

/**
 * What there is to go on for a message with one author, and what follows from it.
 *
 * @param aligned the signatures whose domain is aligned with the author's
 * @param maybeAligned those that are aligned, and those that DNS left in doubt
 */
record SenderEvidence(
        DmarcPolicy policy,
        List<DkimSignature> dkim,
        List<DkimSignature> aligned,
        List<DkimSignature> maybeAligned,
        TopmostResults results,
        SpfStanding spf,
        Alignment spfAlignment,
        DamageReach reach) {
    /** The strongest evidence decides. {@code earlierPass} is asked only after a failure. */
    SenderFinding weigh(Supplier<Optional<EarlierPass>> earlierPass) {
        if (aligned.stream().anyMatch(DkimSignature::counts)) {
            return SenderFinding.Passed.OWN_DKIM;
        }
        boolean spfPasses = spfAlignment == Alignment.ALIGNED;
        if (spfPasses && spf.basis() == Basis.OWN) {
            return SenderFinding.Passed.OWN_SPF;
        }
        TopmostResults.Claim claim = dmarcClaim();
        boolean reportedPass = claim != null && claim.result().is("pass");
        boolean reportedFail = claim != null && claim.result().is("fail");
        boolean trustedPass = claim != null && reportedPass && claim.trusted();
        SenderFinding.PartlySigned partly = partlySigned();
        if (trustedPass && (partly == null || spfPasses)) {
            return SenderFinding.Passed.RECEIVER_DMARC;
        }
        if (spfPasses && !reportedFail) {
            return SenderFinding.Passed.RECEIVER_SPF;
        }
        if (reportedFail || (!trustedPass && failsBySpf())) {
            return earlierPass
                    .get()
                    .<SenderFinding>map(SenderFinding.Softened::new)
                    .orElseGet(() -> failure(claim));
        }
        if (partly != null) {
            return partly;
        }
        return reportedPass || claimsAlignedSpf() ? SenderFinding.Open.CLAIMED : SenderFinding.Open.NO_EVIDENCE;
    }

    /** Whether a lookup that could have settled the question went unanswered. */
    boolean awaitsDns() {
        return policy.standing() == DmarcPolicy.Standing.UNAVAILABLE
                || spf.result() == SpfResult.TEMPERROR
                || spfAlignment == Alignment.UNKNOWN
                || maybeAligned.stream()
                        .anyMatch(signature -> signature.counts() || signature.result() == DkimResult.TEMPERROR);
    }

    /** The topmost dmarc= result, if it is about this message. Only a pass must name its domain. */
    TopmostResults.@Nullable Claim dmarcClaim() {
        TopmostResults.Claim claim = results.first("dmarc");
        if (claim == null) {
            return null;
        }
        DomainName named = claim.result().fromDomain();
        boolean about = claim.result().is("pass")
                ? named != null && policy.isAuthorOrOrganization(named)
                : named == null
                        || policy.isAuthorOrOrganization(named)
                        || named.equals(policy.walk().registered());
        return about ? claim : null;
    }

    /** Today's alignment is no guide: the receiver went by the policy of its day, and perhaps by the suffix list. */
    private SenderFinding.@Nullable PartlySigned partlySigned() {
        for (DkimSignature signature : dkim) {
            Omission omission = signature.omission();
            DomainName signer = signature.domain();
            if (omission != null && signer != null && PublicSuffixes.shareRegistrant(signer, policy.author())) {
                return new SenderFinding.PartlySigned(signature, omission);
            }
        }
        return null;
    }

    private boolean failsBySpf() {
        return policy.record() != null
                && spf.result() != SpfResult.UNKNOWN
                && !awaitsDns()
                && maybeAligned.stream()
                        .noneMatch(signature -> signature.cause().mightOnceHaveVerified())
                && !damageMayHideSignature()
                && !(spf.basis() == Basis.RECEIVER && reach.cutsShort(results::includes));
    }

    private boolean damageMayHideSignature() {
        return reach.hidesSignature()
                || (reach.damage().contains(Damage.STRAY_LINES)
                        && dkim.stream().anyMatch(signature -> signature.cause() == DkimCause.MALFORMED));
    }

    private SenderFinding.Failed failure(TopmostResults.@Nullable Claim claim) {
        Enforcement today = Enforcement.today(policy);
        if (claim == null) {
            return new SenderFinding.Failed(false, today, false);
        }
        boolean reported = claim.result().is("fail");
        Enforcement recorded = Enforcement.recordedIn(claim.result(), inheritsPolicy(claim.result()));
        // Untrusted results soften only their own failure, and not one that we found too.
        boolean maySoften = claim.trusted() || (reported && !failsBySpf());
        return recorded == Enforcement.ENFORCED || (recorded == Enforcement.NOT_ENFORCED && maySoften)
                ? new SenderFinding.Failed(reported, recorded, true)
                : new SenderFinding.Failed(reported, today, false);
    }

    private boolean inheritsPolicy(MethodResult dmarc) {
        DomainName author = policy.author();
        DomainName named = dmarc.fromDomain();
        return (named != null && !named.equals(author))
                || (policy.walk().at(author) == null
                        && !author.equals(policy.walk().registered()));
    }

    private boolean claimsAlignedSpf() {
        TopmostResults.Claim claim = results.first("spf");
        DomainName domain = claim == null || claim.trusted() || !claim.result().is("pass")
                ? null
                : claim.result().domain("smtp.mailfrom");
        return domain != null && policy.couldAlign(domain);
    }
}
