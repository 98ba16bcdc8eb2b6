package org.bimiinspector.internal.check.auth;

import java.util.List;
import org.bimiinspector.api.DmarcResult;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.check.auth.arc.ArcResult;
import org.bimiinspector.internal.check.auth.dkim.DkimSignature;
import org.bimiinspector.internal.check.auth.dmarc.DmarcPolicy;
import org.bimiinspector.internal.check.auth.results.TopmostResults;
import org.bimiinspector.internal.rule.Step;
import org.jspecify.annotations.Nullable;

/**
 * The result of the authentication stage.
 *
 * @param policy null when the message has no single author
 * @param dkim every signature, in header order
 * @param aligned the signatures whose domain is aligned with the author's
 * @param maybeAligned those that are aligned, and those that DNS left in doubt
 * @param spfAligned whether SPF passes for a domain that is aligned with the author's
 * @param reportedPass whether the topmost results, trusted or not, say dmarc=pass for this message
 * @param step the step that gives the DMARC result
 */
public record Authentication(
        SenderFinding finding,
        DmarcResult dmarc,
        Basis basis,
        @Nullable DmarcPolicy policy,
        List<DkimSignature> dkim,
        List<DkimSignature> aligned,
        List<DkimSignature> maybeAligned,
        TopmostResults results,
        SpfStanding spf,
        boolean spfAligned,
        boolean reportedPass,
        ArcResult arc,
        Step step) {
    /** Whether we verified an aligned DKIM signature ourselves. */
    public boolean hasOwnDkimPass() {
        return finding == SenderFinding.Passed.OWN_DKIM;
    }

    /** Whether the author's signature shows that the message was altered, and no other makes up for it. */
    public boolean isAuthorSignatureBroken() {
        return !hasOwnDkimPass() && maybeAligned.stream().anyMatch(DkimSignature::broken);
    }

    /** Whether the message failed somewhere or is only partly signed, so that no stamp may give it a logo. */
    public boolean barsLogo() {
        return policy == null || !(finding instanceof SenderFinding.Passed || finding instanceof SenderFinding.Open);
    }

    /** Whether SPF alone ties the message to its domain. */
    public boolean restsOnSpf() {
        if (finding != SenderFinding.Passed.RECEIVER_DMARC) {
            return finding == SenderFinding.Passed.OWN_SPF || finding == SenderFinding.Passed.RECEIVER_SPF;
        }
        boolean signedWhole = maybeAligned.stream().allMatch(signature -> signature.omission() == null);
        return spfAligned && !(signedWhole && receiverSawDkimPass());
    }

    private boolean receiverSawDkimPass() {
        for (TopmostResults.Claim claim : results.all("dkim")) {
            DomainName signer =
                    claim.result().domain(claim.result().property("header.d") != null ? "header.d" : "header.i");
            if (claim.trusted()
                    && claim.result().is("pass")
                    && signer != null
                    && policy != null
                    && policy.couldAlign(signer)) {
                return true;
            }
        }
        return false;
    }
}
