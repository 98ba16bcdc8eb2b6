package org.bimiinspector.ui.brand;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bimiinspector.api.Status;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Words;
import org.bimiinspector.brand.Diagnosis;
import org.bimiinspector.brand.Fix;
import org.bimiinspector.brand.Review;
import org.bimiinspector.mark.MarkResult;
import org.bimiinspector.report.Judgement;
import org.bimiinspector.ui.common.Look;
import org.jspecify.annotations.Nullable;

/** The answer in a few words. Only a logo that mail would show is {@code earnedLogo}. */
record Headline(
        String title,
        Look look,
        String summary,
        boolean usesDrafts,
        @Nullable Bytes earnedLogo) {
    static Headline of(Shown shown, Request request) {
        Diagnosis diagnosis = shown.diagnosis();
        if (diagnosis == null) {
            return ofDrafts(shown.review(), request);
        }
        Judgement judgement = diagnosis.judgement();
        return new Headline(
                diagnosis.sender().from(),
                Look.of(judgement.verdict()),
                judgement.summary(),
                !diagnosis.drafts().kinds().isEmpty(),
                judgement.logo() == null ? null : judgement.logo().svg());
    }

    private static Headline ofDrafts(Review review, Request request) {
        String files = Arrays.stream(DraftKind.values())
                .map(request.files()::get)
                .filter(Objects::nonNull)
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", "));
        String title = files.isEmpty() ? "BIMI record" : files;
        long required = review.fixes().stream().filter(Fix::required).count();
        if (required > 0) {
            return new Headline(
                    title,
                    Look.of(Status.FAIL).saying("Not valid"),
                    "Mail clients would refuse this as it is. " + Words.count(required, "change")
                            + (required == 1 ? " is" : " are") + " required.",
                    false,
                    null);
        }
        String rest =
                review.mark().result() == MarkResult.NONE ? "DMARC and DNS" : "DMARC, DNS and the certificate's names";
        return new Headline(
                title,
                Look.of(Status.PASS).saying("Valid"),
                "This passes the checks that need no domain. Enter your domain to check " + rest + " too.",
                false,
                null);
    }
}
