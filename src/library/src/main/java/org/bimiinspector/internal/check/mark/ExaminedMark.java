package org.bimiinspector.internal.check.mark;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bimiinspector.api.MarkResult;
import org.bimiinspector.internal.check.logo.CheckedLogo;
import org.bimiinspector.internal.check.logo.LogoChecker;
import org.bimiinspector.internal.evidence.Evidence;
import org.bimiinspector.internal.rule.MarkRule;
import org.bimiinspector.internal.rule.Step;
import org.bimiinspector.internal.rule.Trace;
import org.jspecify.annotations.Nullable;

/** A mark's file after every check that needs nothing but the file, ready for those that need a claim or a time. */
final class ExaminedMark {
    private final List<ChainLink> chain;
    private final MarkDetails details;
    private final List<Step> pathSteps;
    private final Validity validity;
    private final MarkNames names;
    private final @Nullable CheckedLogo logo;
    private final List<Step> contentSteps;
    private final List<RevocationCheck> revocations = new ArrayList<>();

    /** {@code fileSteps} is what was found in the file besides its certificates. */
    ExaminedMark(
            List<Cert> file,
            List<Step> fileSteps,
            MarkRoots roots,
            List<TransparencyLog> logs,
            CrlReader crls,
            LogoChecker logos,
            boolean strict) {
        Cert mark = OrderCheck.markOf(file);
        chain = file.stream().map(Cert::link).toList();
        names = new MarkNames(mark);
        details = new MarkDetails(
                Profile.typeOf(mark),
                mark.subject().organization(),
                mark.subject().country(),
                names.domains(),
                mark.notAfter(),
                mark.subject().trademark());

        Trace trace = new Trace(strict).at(mark.exhibit());
        trace.pass(MarkRule.FORMAT, Profile.describe(mark, file.size() - 1));
        trace.addAll(fileSteps);
        OrderCheck.check(file, trace);
        TrustedPath path = new PathCheck(file, roots, trace).check(mark);
        Cert issuer = path != null
                ? path.issuer(0)
                : file.stream().filter(mark::namesAsIssuer).findFirst().orElse(null);
        Profile.check(mark, issuer, path != null, trace);
        pathSteps = trace.steps();
        validity = new Validity(mark, file, path);

        Trace content = new Trace(strict).at(mark.exhibit());
        logo = EmbeddedLogo.check(mark, logos, content);
        new TimestampCheck(logs, content).check(mark, path);
        if (path == null) {
            // Anyone can write an untrusted certificate, so a fetch from its URLs would serve only its author.
            content.skip(MarkRule.REVOCATION, "Revocation is checked only for a mark that leads to a trusted root.");
        } else {
            for (int position = 0; position < path.certs().size(); position++) {
                revocations.add(new RevocationCheck(path, position, crls, strict));
            }
        }
        contentSteps = content.steps();
    }

    CheckedMark check(@Nullable MarkClaim claim, Instant at, Evidence evidence) {
        List<Step> steps = new ArrayList<>(pathSteps);
        steps.addAll(validity.at(at));
        steps.add(names.check(claim));
        steps.addAll(contentSteps);
        for (RevocationCheck revocation : revocations) {
            revocation.announce(evidence);
        }
        boolean revoked = false;
        for (int position = 0; position < revocations.size(); position++) {
            RevocationCheck revocation = revocations.get(position);
            // Only the mark itself must name a list, and an issuer in good standing needs no step.
            if (position == 0 || revocation.hasList()) {
                Step step = revocation.at(at, evidence);
                revoked |= step.failed() && step.rule() == MarkRule.REVOCATION;
                if (position == 0 || step.needsAttention()) {
                    steps.add(step);
                }
            }
        }
        MarkResult result = steps.stream().anyMatch(Step::failed) ? MarkResult.FAIL : MarkResult.PASS;
        return new CheckedMark(result, revoked, details, chain, logo, List.copyOf(steps));
    }
}
