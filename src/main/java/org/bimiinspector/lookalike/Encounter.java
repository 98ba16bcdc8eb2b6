package org.bimiinspector.lookalike;

import org.bimiinspector.api.Verdict;
import org.bimiinspector.report.Inspection;
import org.jspecify.annotations.Nullable;

/** The little that {@link MetBrands} needs of an inspection, so that the rest can be let go. */
public final class Encounter {
    public static final Encounter NOBODY = new Encounter(null, null);

    private final @Nullable Sighting suspect;
    private final @Nullable Brand verified;

    private Encounter(@Nullable Sighting suspect, @Nullable Brand verified) {
        this.suspect = suspect;
        this.verified = verified;
    }

    public static Encounter of(Inspection inspection) {
        Sighting sender = Sighting.of(inspection);
        if (sender == null) {
            return NOBODY;
        }
        return inspection.verdict() == Verdict.VERIFIED
                ? new Encounter(null, Brand.of(sender.domain(), inspection.publication()))
                : new Encounter(inspection.lookalike() == null ? sender : null, null);
    }

    /** The sender, unless it is verified or already known as a lookalike. */
    @Nullable
    Sighting suspect() {
        return suspect;
    }

    /** A verified sender, under its own domain. */
    @Nullable
    Brand verified() {
        return verified;
    }
}
