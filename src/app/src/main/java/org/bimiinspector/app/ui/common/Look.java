package org.bimiinspector.app.ui.common;

import org.bimiinspector.api.SenderStatus;
import org.bimiinspector.api.Status;
import org.bimiinspector.api.Verdict;
import org.bimiinspector.internal.engine.report.SenderLabel;
import org.kordamp.ikonli.feather.Feather;

/** The word, icon and tone that stand for an outcome wherever it is shown. */
public record Look(String word, Feather icon, Tone tone) {
    public static final Look UNREADABLE = new Look("Unreadable", Feather.X_OCTAGON, Tone.CAUTION);

    public static Look of(Verdict verdict) {
        return switch (verdict) {
            case VERIFIED -> new Look("Verified", Feather.CHECK_CIRCLE, Tone.GOOD);
            case SELF_ASSERTED -> new Look("Self-asserted", Feather.INFO, Tone.NOTE);
            case RECEIVER_VOUCHED -> new Look("Receiver-vouched", Feather.THUMBS_UP, Tone.NOTE);
            case NO_LOGO -> new Look("No logo", Feather.MINUS_CIRCLE, Tone.PLAIN);
            case SUSPICIOUS -> new Look("Suspicious", Feather.ALERT_OCTAGON, Tone.BAD);
            case UNKNOWN -> new Look("Unknown", Feather.HELP_CIRCLE, Tone.CAUTION);
        };
    }

    /** Never green, so that only an earned logo looks like approval: a proven sender may still be a stranger. */
    public static Look of(SenderStatus status) {
        String title = SenderLabel.of(status).title();
        return switch (status) {
            case FAILED -> new Look(title, Feather.USER_X, Tone.BAD);
            case PROVEN, VOUCHED -> new Look(title, Feather.USER_CHECK, Tone.NOTE);
            case REPORTED -> new Look(title, Feather.USER, Tone.PLAIN);
            case UNPROVEN -> new Look(title, Feather.USER_MINUS, Tone.CAUTION);
        };
    }

    public static Look of(Status status) {
        return switch (status) {
            case PASS -> new Look("Passed", Feather.CHECK_CIRCLE, Tone.GOOD);
            case FAIL -> new Look("Failed", Feather.X_CIRCLE, Tone.BAD);
            case WARN -> new Look("Warning", Feather.ALERT_TRIANGLE, Tone.CAUTION);
            case INFO -> new Look("Note", Feather.INFO, Tone.PLAIN);
            case SKIPPED -> new Look("Skipped", Feather.MINUS_CIRCLE, Tone.PLAIN);
        };
    }

    /** The same icon and tone with a more exact word. */
    public Look saying(String other) {
        return new Look(other, icon, tone);
    }

    public Icon tonedIcon() {
        return tone.paint(Ui.styled(new Icon(icon), "toned"));
    }
}
