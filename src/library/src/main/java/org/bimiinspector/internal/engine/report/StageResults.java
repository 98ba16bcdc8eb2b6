package org.bimiinspector.internal.engine.report;

import org.bimiinspector.internal.check.auth.Authentication;
import org.bimiinspector.internal.check.auth.Basis;
import org.bimiinspector.internal.check.logo.CheckedLogo;
import org.bimiinspector.internal.check.publication.Publication;
import org.bimiinspector.internal.check.stamp.StampResult;
import org.bimiinspector.internal.rule.Stage;

/** What each stage of an inspection came to, in a few words. */
final class StageResults {
    private StageResults() {}

    static String of(Stage stage, Inspection inspection) {
        return switch (stage) {
            case MESSAGE ->
                inspection.overview().fromRepeated()
                        ? "More than one From header"
                        : inspection.overview().from() == null ? "No single sender address" : "One sender address";
            case AUTH -> authentication(inspection.auth());
            case DISCOVERY -> discovery(inspection.publication());
            case LOGO -> logo(inspection.publication());
            case MARK -> mark(inspection.publication());
            case STAMP -> stamp(inspection.stamp());
            case VERDICT ->
                inspection.lookalike() != null
                        ? "Resembles " + inspection.lookalike().of()
                        : inspection.outcome(stage) == StageOutcome.FAILED
                                ? "Refused by your settings"
                                : "Nothing to add";
        };
    }

    private static String authentication(Authentication auth) {
        return switch (auth.dmarc()) {
            case PASS -> auth.basis() == Basis.OWN ? "DMARC passes" : "DMARC passes on the receiver's word";
            case FAIL -> "DMARC fails";
            case NONE -> auth.policy() == null ? "DMARC does not apply" : "No DMARC policy";
            case UNKNOWN -> "DMARC is undecided";
            case TEMPERROR -> "DMARC could not be checked";
        };
    }

    private static String discovery(Publication publication) {
        return switch (publication.result()) {
            case SKIPPED -> "Not looked up";
            case NONE -> "No BIMI record";
            case DECLINED -> "The domain declines";
            case TEMPERROR ->
                publication.record() == null ? "The lookup got no answer" : "Record found, download not made";
            case PASS, FAIL -> publication.record() == null ? "The record is unusable" : "Record found";
        };
    }

    private static String logo(Publication publication) {
        CheckedLogo logo =
                publication.mark().logo() != null ? publication.mark().logo() : publication.hosted();
        return logo == null ? "Not checked" : logo.valid() ? "Valid logo" : "Invalid logo";
    }

    private static String mark(Publication publication) {
        return switch (publication.mark().result()) {
            case PASS -> "Valid certificate";
            case FAIL -> publication.mark().revoked() ? "Revoked certificate" : "Invalid certificate";
            case TEMPERROR -> "Not downloaded";
            case NONE -> publication.record() == null ? "Not checked" : "No certificate";
        };
    }

    private static String stamp(StampResult stamp) {
        return switch (stamp.signature()) {
            case FAIL -> "Its signature fails";
            case REVOKED -> "Revoked";
            case TEMPERROR -> "Its signature could not be checked";
            case NONE, PASS -> !stamp.present() ? "No stamp" : stamp.trusted() ? "Trusted stamp" : "Stamp not trusted";
        };
    }
}
