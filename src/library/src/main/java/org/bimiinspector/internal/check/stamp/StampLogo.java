package org.bimiinspector.internal.check.stamp;

import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.bimiinspector.api.MarkResult;
import org.bimiinspector.api.Status;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.check.auth.dmarc.DmarcPolicy;
import org.bimiinspector.internal.check.discovery.BimiRecord;
import org.bimiinspector.internal.check.discovery.BimiResult;
import org.bimiinspector.internal.check.logo.CheckedLogo;
import org.bimiinspector.internal.check.mark.CheckedMark;
import org.bimiinspector.internal.check.mark.MarkClaim;
import org.bimiinspector.internal.check.publication.Publication;
import org.bimiinspector.internal.evidence.WebAnswer;
import org.bimiinspector.internal.rule.Exhibit;
import org.bimiinspector.internal.rule.StampRule;
import org.bimiinspector.internal.rule.Step;
import org.bimiinspector.internal.rule.Trace;
import org.jspecify.annotations.Nullable;

/** Finds the logo that a trusted stamp stands for. */
final class StampLogo {
    private final Stamp stamp;
    private final @Nullable IndicatorHash hash;
    private final boolean indicatorCounts;
    private final boolean markChecked;
    private final @Nullable URI authority;
    private final StampScene scene;
    private final Publication today;
    private final Trace trace;

    StampLogo(
            Stamp stamp,
            @Nullable ResultsBacking results,
            @Nullable ReceiverSignature signature,
            StampScene scene,
            Trace trace) {
        this.stamp = stamp;
        this.hash = results == null ? null : results.hash();
        this.indicatorCounts = results != null || (signature != null && signature.signs(StampHeader.INDICATOR.key()));
        // BIMI 5.2 has a= in BIMI-Location for a mark that was verified, but only a signature shows who wrote it.
        this.markChecked =
                (results != null && results.markChecked()) || (signature != null && stamp.authority() != null);
        this.authority = stamp.authority() == null && results != null ? results.authority() : stamp.authority();
        this.scene = scene;
        this.today = scene.today().get();
        this.trace = trace.at(stamp.headers().get(0).exhibit());
    }

    /** A brand whose mark is revoked must not get its logo back by taking the mark out of its record. */
    @Nullable
    StampFault revokedMark() {
        boolean revoked = scene.recheck() != BimiResult.PASS
                && !Objects.equals(authority, today.authority())
                && stampedMark().revoked();
        return revoked
                ? new StampFault(
                        StampFault.Kind.MARK_REVOKED,
                        trace.add(
                                StampRule.MARK_REVOKED,
                                Status.FAIL,
                                "The mark certificate that the receiver noted has been revoked."))
                : null;
    }

    StampResult.@Nullable Vouched find() {
        StampResult.Vouched vouched = indicatorCounts && stamp.has(StampHeader.INDICATOR) ? indicator() : standIn();
        if (vouched == null) {
            return null;
        }
        if (today.shows(vouched.svg())) {
            trace.pass(StampRule.AGREES, "The stamped logo is the one that the domain publishes today.");
        } else if (today.logo() != null) {
            trace.caution(StampRule.AGREES, "The domain publishes another logo today than the stamped one.");
        }
        BimiRecord record = today.record();
        if (record != null
                && stamp.preference() != null
                && record.preference() != null
                && stamp.preference() != record.preference()) {
            trace.info(
                    StampRule.AGREES,
                    "The stamp says avp=" + Spelling.of(stamp.preference()) + ", and today's record avp="
                            + Spelling.of(record.preference()) + ".");
        }
        return vouched;
    }

    private StampResult.@Nullable Vouched indicator() {
        Bytes file = stamp.indicator();
        CheckedLogo logo = file == null
                ? null
                : scene.checks().checkLogo(file, markChecked || (today.isCertified() && today.shows(file)));
        if (logo != null && logo.valid()) {
            return vouch(logo.svg(), markChecked, "BIMI-Indicator holds a valid logo.");
        }
        List<Step> faults = logo == null
                ? List.of()
                : logo.steps().stream().filter(Step::failed).toList();
        trace.fail(StampRule.LOGO, "BIMI-Indicator holds no valid logo.");
        faults.forEach(fault -> trace.fail(
                StampRule.LOGO,
                "In BIMI-Indicator" + (fault.exhibit() instanceof Exhibit.SvgPosition at ? ", line " + at.line() : "")
                        + ": " + fault.message()));
        return null;
    }

    /** The sender can change the file at BIMI-Location at any time, so something else must confirm it. */
    private StampResult.@Nullable Vouched standIn() {
        String lack = stamp.has(StampHeader.INDICATOR)
                ? "The signature leaves BIMI-Indicator out"
                : "The stamp has no BIMI-Indicator";
        CheckedLogo hashed = hash == null ? null : fetchLocation();
        if (hash != null && hashed != null && hashed.valid() && hash.matches(hashed.svg())) {
            return vouch(
                    hashed.svg(),
                    markChecked,
                    lack + ". The file at BIMI-Location stands in, since it has the hash that the receiver noted.");
        }
        if (today.logo() != null && stamp.pointsTo(today)) {
            // The mark that the receiver checked says nothing of a file that may have been replaced since.
            return vouch(
                    today.logo(),
                    markChecked && today.isCertified(),
                    lack
                            + ". The file at BIMI-Location stands in, since the domain's record and today's checks accept it.");
        }
        trace.warn(
                StampRule.LOGO,
                lack + ", and nothing confirms the file at BIMI-Location, which the sender can change at any time.");
        return null;
    }

    private StampResult.@Nullable Vouched vouch(@Nullable Bytes svg, boolean certified, String why) {
        return svg == null
                ? null
                : new StampResult.Vouched(svg, certified, trace.add(StampRule.LOGO, Status.PASS, why));
    }

    private @Nullable CheckedLogo fetchLocation() {
        URI location = stamp.location();
        if (location == null) {
            return stampedMark().logo();
        }
        return scene.checks().fetchLogo(location, scene.evidence()) instanceof WebAnswer.Body body
                ? scene.checks().checkLogo(body.content(), markChecked)
                : null;
    }

    private CheckedMark stampedMark() {
        DmarcPolicy policy = scene.auth().policy();
        if (authority == null || policy == null) {
            return CheckedMark.absent(MarkResult.NONE, List.of());
        }
        return scene.checks()
                .checkMark(
                        authority,
                        new MarkClaim(policy.author(), policy.likelyOrganization(), today.selector()),
                        scene.evidence(),
                        scene.at());
    }
}
