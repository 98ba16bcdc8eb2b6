package org.bimiinspector.ui.brand;

import java.util.List;
import java.util.Optional;
import org.bimiinspector.brand.Diagnosis;
import org.bimiinspector.brand.Previews;
import org.bimiinspector.brand.Review;
import org.bimiinspector.brand.preview.Outline;
import org.bimiinspector.brand.preview.Preview;
import org.bimiinspector.rule.LogoRule;
import org.bimiinspector.rule.Step;
import org.jspecify.annotations.Nullable;

/** What the screen reports on: a domain, or drafts alone. */
record Shown(@Nullable Diagnosis diagnosis, Review review) {
    static Shown of(Diagnosis diagnosis) {
        return new Shown(diagnosis, diagnosis.review());
    }

    Optional<Preview> preview(Outline outline) {
        return diagnosis == null ? Previews.of(review, outline) : Previews.of(diagnosis, outline);
    }

    List<Step> logoSteps() {
        return review.trace().stream()
                .filter(step -> step.rule().stage() == org.bimiinspector.rule.Stage.LOGO)
                .toList();
    }

    /** A single colour is a matter of design, which no repair may change. */
    boolean invitesRepair() {
        return review.svg() != null
                && logoSteps().stream().anyMatch(step -> step.needsAttention() && step.rule() != LogoRule.COLOURS);
    }

    boolean lacksTitle() {
        return logoSteps().stream().anyMatch(step -> step.failed() && step.rule() == LogoRule.TITLE);
    }
}
