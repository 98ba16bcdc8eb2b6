package org.bimiinspector.internal.check.mark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.check.logo.CheckedLogo;
import org.bimiinspector.internal.check.logo.LogoChecker;
import org.bimiinspector.internal.rule.MarkRule;
import org.bimiinspector.internal.rule.Step;
import org.bimiinspector.internal.rule.Trace;
import org.jspecify.annotations.Nullable;

/** Checks the logo inside a mark: that it is there, matches its hashes and is valid SVG Tiny PS. */
final class EmbeddedLogo {
    private EmbeddedLogo() {}

    /** The logo's own check, or null if the mark embeds none. */
    static @Nullable CheckedLogo check(Cert mark, LogoChecker logos, Trace trace) {
        Logotype logotype;
        try {
            logotype = Logotype.of(mark);
        } catch (BadInputException missing) {
            trace.fail(MarkRule.LOGOTYPE, "The mark " + missing.getMessage() + ".");
            return null;
        }
        CheckedLogo logo = logos.checkEmbedded(logotype.file());
        Bytes svg = logo.svg();
        if (logotype.file().equals(svg)) {
            trace.lenient(
                    MarkRule.LOGOTYPE, "The embedded logo is not compressed, as the VMC draft and RFC 6170 require.");
        }
        boolean intact = svg != null && checkHashes(logotype.hashes(), svg, trace);
        if (!logo.valid()) {
            String first = logo.steps().stream()
                    .filter(Step::failed)
                    .map(Step::message)
                    .findFirst()
                    .orElse("");
            trace.fail(MarkRule.LOGO_PROFILE, ("The embedded logo is not valid SVG Tiny PS. " + first).strip());
        } else if (intact) {
            trace.pass(MarkRule.LOGOTYPE, "The mark embeds a valid logo that matches its hash.");
        }
        return logo;
    }

    private static boolean checkHashes(List<Logotype.Hash> hashes, Bytes svg, Trace trace) {
        if (hashes.isEmpty()) {
            trace.fail(MarkRule.LOGO_HASH, "The mark gives no SHA-1 or SHA-2 hash of its logo.");
            return false;
        }
        Bytes canonical = withLineFeeds(svg);
        List<Logotype.Hash> others =
                hashes.stream().filter(hash -> !hash.matches(canonical)).toList();
        for (Logotype.Hash hash : others) {
            if (!hash.matches(svg)) {
                trace.fail(
                        MarkRule.LOGO_HASH,
                        "The embedded logo does not match the mark's " + hash.algorithm() + " hash of it.");
                return false;
            }
        }
        if (!others.isEmpty()) {
            trace.lenient(
                    MarkRule.LOGO_HASH,
                    "The logo's hash covers its CRLF line ends. RFC 6170 converts them to LF first.");
        }
        return true;
    }

    static Bytes withLineFeeds(Bytes svg) {
        return Bytes.wrap(new String(svg.array(), ISO_8859_1)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .getBytes(ISO_8859_1));
    }
}
