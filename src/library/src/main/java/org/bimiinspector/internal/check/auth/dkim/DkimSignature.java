package org.bimiinspector.internal.check.auth.dkim;

import java.util.List;
import java.util.stream.Collectors;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.check.signature.SignatureWork;
import org.bimiinspector.internal.rule.Step;
import org.jspecify.annotations.Nullable;

/**
 * One DKIM-Signature header, checked.
 *
 * @param domain d=, if it is a domain name
 * @param broken whether the message provably differs from what was signed, whatever else is wrong
 * @param omission what it leaves unsigned, whether or not it verifies
 * @param steps what the check found. The first of them that needs attention goes with the cause.
 */
public record DkimSignature(
        @Nullable DomainName domain,
        String selector,
        DkimCause cause,
        boolean broken,
        @Nullable Omission omission,
        List<Step> steps,
        SignatureWork work) {
    public DkimResult result() {
        return cause.result();
    }

    /** Why it has its result, in whole sentences that name the header at fault where that can be told. */
    public String reason() {
        return steps.isEmpty()
                ? "The signature was not checked, because " + cause.phrase() + "."
                : steps.stream().map(Step::message).collect(Collectors.joining(" "));
    }

    /** Whether it passes and counts toward BIMI. */
    public boolean counts() {
        return cause == DkimCause.VALID;
    }

    /** Whether h= names this header, in lower case. */
    public boolean names(String key) {
        SignatureWork.Computation computation = work.computation();
        return computation != null
                ? computation.field().signedNames().contains(key)
                : work.tags().items("h", ':').stream().anyMatch(key::equalsIgnoreCase);
    }
}
