package org.bimiinspector.internal.check.stamp;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.bimiinspector.api.Preference;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.check.logo.CheckedLogo;
import org.bimiinspector.internal.rule.Step;
import org.jspecify.annotations.Nullable;

/**
 * The result of the stamp stage.
 *
 * @param indicator BIMI-Indicator's own check, whether or not the stamp is trusted
 * @param vouched the valid logo that a trusted stamp stands for
 * @param preference the avp= of a trusted stamp
 * @param fault set when the stamp is evidence of forgery, or its logo or mark is revoked
 */
public record StampResult(
        Stamp stamp,
        @Nullable CheckedLogo indicator,
        boolean trusted,
        List<ReceiverSignature> signatures,
        @Nullable Vouched vouched,
        @Nullable Preference preference,
        @Nullable StampFault fault) {
    /**
     * A logo on the receiver's word.
     *
     * @param markChecked whether the stamp records that the receiver checked a mark
     * @param step the step that accepts the logo
     */
    public record Vouched(Bytes svg, boolean markChecked, Step step) {}

    static StampResult untrusted(
            Stamp stamp,
            @Nullable CheckedLogo indicator,
            List<ReceiverSignature> signatures,
            @Nullable StampFault fault) {
        return new StampResult(stamp, indicator, false, signatures, null, null, fault);
    }

    public boolean present() {
        return stamp.present();
    }

    public SignatureState signature() {
        ReceiverSignature deciding = decidingSignature();
        return deciding == null ? SignatureState.NONE : deciding.state();
    }

    public @Nullable ReceiverSignature decidingSignature() {
        return deciding(signatures);
    }

    /** Whether a trusted Receiver-Signature ties the stamp to this message's From and body. */
    public boolean isBoundToMessage() {
        return trusted && signatures.stream().anyMatch(signature -> signature.isTrusted() && signature.coversMessage());
    }

    /** Whether the stamp would be trusted if the user confirmed its recipient. */
    public boolean awaitsRecipient() {
        ReceiverSignature deciding = decidingSignature();
        return present()
                && !trusted
                && fault == null
                && deciding != null
                && deciding.outcome() == ReceiverSignature.Outcome.RECIPIENT_UNCONFIRMED
                && !deciding.forAnotherRecipient();
    }

    static @Nullable ReceiverSignature deciding(List<ReceiverSignature> signatures) {
        return signatures.isEmpty()
                ? null
                : Collections.min(
                        signatures,
                        Comparator.comparing(ReceiverSignature::outcome)
                                .thenComparing(ReceiverSignature::forAnotherRecipient));
    }
}
