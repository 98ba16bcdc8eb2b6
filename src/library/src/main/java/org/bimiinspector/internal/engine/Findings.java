package org.bimiinspector.internal.engine;

import java.util.Comparator;
import java.util.List;
import org.bimiinspector.api.DmarcResult;
import org.bimiinspector.internal.check.auth.Authentication;
import org.bimiinspector.internal.check.auth.Delivery;
import org.bimiinspector.internal.check.auth.dkim.DkimSignature;
import org.bimiinspector.internal.check.auth.dmarc.DmarcPolicy;
import org.bimiinspector.internal.check.discovery.BimiResult;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.check.publication.Publication;
import org.bimiinspector.internal.check.stamp.StampResult;
import org.bimiinspector.internal.evidence.Exchange;
import org.bimiinspector.internal.evidence.Holdup;
import org.bimiinspector.internal.message.Address;
import org.jspecify.annotations.Nullable;

/**
 * What the stages found in one message: all that the judge goes by.
 *
 * @param recheck the result of our own BIMI check
 * @param exchanges every lookup and download that the stages made
 */
record Findings(
        Delivery delivery,
        Authentication auth,
        BimiResult recheck,
        Publication publication,
        StampResult stamp,
        @Nullable Lookalike lookalike,
        List<Exchange> exchanges) {
    /** The From domain, for a sentence. */
    String author() {
        Address from = delivery.author();
        return from == null ? "the sender" : from.domain().toString();
    }

    /** The signature of the From domain that came nearest to passing. */
    @Nullable
    DkimSignature authorSignature() {
        return auth.maybeAligned().stream()
                .min(Comparator.comparing(
                                (DkimSignature signature) -> !signature.cause().mightOnceHaveVerified())
                        .thenComparing(DkimSignature::broken))
                .orElse(null);
    }

    /** The unanswered lookup or download that stands in the way. A stranger's missing key is not it. */
    @Nullable
    Holdup holdup() {
        DmarcPolicy policy = auth.policy();
        if (policy != null && policy.walk().failure() != null) {
            return policy.walk().failure();
        }
        if (auth.dmarc() != DmarcResult.TEMPERROR) {
            return PublicationCause.holdup(publication, exchanges);
        }
        return Holdup.among(
                exchanges,
                name -> !name.contains("._bimi.")
                        && (!name.contains("._domainkey.")
                                || auth.maybeAligned().stream()
                                        .anyMatch(signature ->
                                                signature.work().lookups().contains(name))));
    }
}
