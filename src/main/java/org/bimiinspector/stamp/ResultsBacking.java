package org.bimiinspector.stamp;

import java.util.Objects;
import org.bimiinspector.auth.Authentication;
import org.bimiinspector.auth.dmarc.DmarcPolicy;
import org.bimiinspector.auth.results.TopmostResults;
import org.bimiinspector.base.DomainName;
import org.bimiinspector.base.Words;
import org.bimiinspector.logo.CheckedLogo;
import org.bimiinspector.rule.StampRule;
import org.bimiinspector.rule.Trace;
import org.jspecify.annotations.Nullable;

/** What trusted results add to a stamp that they vouch for. */
record ResultsBacking(boolean markChecked, @Nullable IndicatorHash hash) {
    /** Null unless trusted results vouch for the stamp. {@code indicator} is BIMI-Indicator's own check. */
    static @Nullable ResultsBacking find(
            Stamp stamp, @Nullable CheckedLogo indicator, Authentication auth, Trace trace) {
        TopmostResults.Claim claim = auth.results().bimi();
        if (claim == null || !claim.result().is("pass")) {
            return null;
        }
        Trace atResults = trace.at(claim.header().exhibit());
        if (!claim.trusted()) {
            atResults.info(
                    StampRule.RESULTS,
                    "The topmost results say bimi=pass, but they are not trusted, so neither is the stamp.");
            return null;
        }
        String digits = claim.result().property("policy.indicator-hash");
        String authority = Words.lower(Objects.requireNonNullElse(claim.result().property("policy.authority"), "none"));
        IndicatorHash hash = digits == null ? null : new IndicatorHash(digits);
        DomainName domain = claim.result().domain("header.d");
        DmarcPolicy policy = auth.policy();
        String objection = null;
        if (domain == null || policy == null || !policy.isAuthorOrOrganization(domain)) {
            objection = "not for this From domain";
        } else if (authority.equals("fail")) {
            objection = "also that the mark failed";
        } else if (stamp.repeated()) {
            objection = "a stamp header is repeated";
        } else if (hash != null
                && stamp.has(StampHeader.INDICATOR)
                && !hash.matches(indicator == null ? null : indicator.svg())) {
            objection = "their hash is not that of this BIMI-Indicator";
        }
        if (objection != null) {
            atResults.fail(
                    StampRule.RESULTS,
                    "Trusted results say bimi=pass, but " + objection + ". They do not vouch for the stamp.");
            return null;
        }
        atResults.pass(
                StampRule.RESULTS, "Trusted results say bimi=pass for " + domain + ", so they vouch for the stamp.");
        return new ResultsBacking(authority.equals("pass"), hash);
    }
}
