package org.bimiinspector.lookalike;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bimiinspector.base.DomainName;
import org.bimiinspector.base.PublicSuffixes;
import org.bimiinspector.discovery.BimiSelectors;
import org.bimiinspector.engine.Engine;
import org.bimiinspector.evidence.Evidence;
import org.bimiinspector.evidence.EvidenceLog;
import org.bimiinspector.evidence.Exchange;
import org.bimiinspector.mark.MarkClaim;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Lookalike;
import org.bimiinspector.rule.Trace;

/** Holds a sender against the domains that the user protects. */
public final class ProtectedBrands {
    private ProtectedBrands() {}

    /** The inspection, with any lookalike noted. A brand's record is looked up only when there is a reason to. */
    public static Inspection check(Inspection inspection, Engine engine, Evidence evidence) {
        List<DomainName> watched = engine.policy().protectedDomains();
        Sighting sender = watched.isEmpty() ? null : Sighting.of(inspection);
        if (sender == null || isProtected(sender, watched)) {
            return inspection;
        }
        List<Exchange> consulted = new ArrayList<>();
        for (DomainName domain : watched) {
            Optional<String> byName = NameLikeness.between(sender, domain);
            if (byName.isEmpty() && sender.logo() == null) {
                continue;
            }
            EvidenceLog log = new EvidenceLog(evidence);
            MarkClaim names = new MarkClaim(domain, PublicSuffixes.registered(domain), BimiSelectors.DEFAULT);
            Brand brand = Brand.of(
                    domain, engine.publications().check(names, null, log, inspection.judgedAt(), new Trace(false)));
            consulted.addAll(log.exchanges());
            if (brand.owns(sender)) {
                break;
            }
            Optional<String> why = byName.or(() -> brand.logoCopiedBy(sender));
            if (why.isPresent()) {
                return inspection.withLookalike(new Lookalike(domain, why.get(), true), consulted);
            }
        }
        return inspection.withLookalike(null, consulted);
    }

    private static boolean isProtected(Sighting sender, List<DomainName> watched) {
        return watched.stream().anyMatch(domain -> new Brand(domain, List.of(), null).owns(sender));
    }
}
