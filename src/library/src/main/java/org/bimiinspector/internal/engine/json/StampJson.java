package org.bimiinspector.internal.engine.json;

import static org.bimiinspector.internal.engine.json.JsonParts.text;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.bimiinspector.api.Preference;
import org.bimiinspector.internal.check.auth.results.MethodResult;
import org.bimiinspector.internal.check.auth.results.TopmostResults;
import org.bimiinspector.internal.check.stamp.SignatureState;
import org.bimiinspector.internal.check.stamp.StampResult;
import org.bimiinspector.internal.engine.report.Inspection;
import org.jspecify.annotations.Nullable;

/** The {@code stamp} object. */
record StampJson(
        boolean present,
        boolean trusted,
        SignatureState signature,
        @Nullable Preference preference,
        @Nullable MethodResult recorded) {
    static StampJson of(Inspection inspection) {
        StampResult stamp = inspection.stamp();
        TopmostResults.Claim claim = inspection.auth().results().bimi();
        return new StampJson(
                stamp.present(),
                stamp.trusted(),
                stamp.signature(),
                stamp.preference(),
                claim == null ? null : claim.result());
    }

    void write(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("stamp");
        json.writeBooleanField("present", present);
        json.writeBooleanField("trusted", trusted);
        text(json, "signature", signature);
        text(json, "preference", preference);
        text(json, "receiverResult", recorded == null ? null : recorded.result());
        text(json, "receiverReason", recorded == null || recorded.reason().isEmpty() ? null : recorded.reason());
        json.writeEndObject();
    }
}
