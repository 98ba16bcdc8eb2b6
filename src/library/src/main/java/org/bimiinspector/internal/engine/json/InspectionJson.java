package org.bimiinspector.internal.engine.json;

import static org.bimiinspector.internal.engine.json.JsonParts.text;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.FoldedBase64;
import org.bimiinspector.internal.check.discovery.BimiResult;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.check.publication.Publication;
import org.bimiinspector.internal.check.signature.SignatureWork;
import org.bimiinspector.internal.engine.report.Inspection;
import org.bimiinspector.internal.engine.report.Judgement;
import org.bimiinspector.internal.engine.report.ResultsText;
import org.bimiinspector.internal.engine.report.Sender;
import org.bimiinspector.internal.engine.report.SignatureView;
import org.bimiinspector.internal.message.Address;
import org.bimiinspector.internal.message.Header;
import org.bimiinspector.internal.rule.Step;
import org.jspecify.annotations.Nullable;

/**
 * An inspection as the JSON object of {@code docs/report.schema.json}. It keeps only what it writes, since a thousand of
 * them may wait to be printed, and the garbage collector copies whatever they hold.
 */
public final class InspectionJson implements JsonLines.Fields {
    private final String source;
    private final @Nullable String attachedTo;
    private final @Nullable Address from;
    private final String subject;
    private final Judgement judgement;
    private final Sender sender;
    private final boolean replayed;
    private final List<Step> warnings;
    private final boolean junk;
    private final AuthJson auth;
    private final BimiResult bimi;
    private final Publication publication;
    private final StampJson stamp;
    private final @Nullable Lookalike lookalike;
    private final @Nullable List<SignatureView> signatures;
    private final List<Step> trace;

    public InspectionJson(Inspection inspection, boolean explain) {
        source = inspection.source();
        attachedTo = inspection.attachedTo();
        from = inspection.overview().from();
        subject = inspection.overview().subject();
        judgement = inspection.judgement();
        sender = inspection.sender();
        replayed = inspection.replayed();
        warnings = inspection.warnings();
        junk = inspection.junk();
        auth = AuthJson.of(inspection.auth());
        bimi = inspection.bimi();
        publication = inspection.publication();
        stamp = StampJson.of(inspection);
        lookalike = inspection.lookalike();
        signatures = explain ? SignatureView.of(inspection) : null;
        trace = inspection.trace();
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
        write(json, warnings, lookalike, trace);
    }

    /** The object of {@link Inspection#withWeakLookalike}. */
    public JsonLines.Fields withWeakLookalike(@Nullable Lookalike found) {
        if (found == null) {
            return this;
        }
        Step warning = found.weakened().step();
        return json -> write(json, warning.after(warnings), found, warning.after(trace));
    }

    private void write(JsonGenerator json, List<Step> beside, @Nullable Lookalike likeness, List<Step> steps)
            throws IOException {
        text(json, "source", source);
        text(json, "attachedTo", attachedTo);
        text(json, "from", from);
        text(json, "subject", subject);
        JsonParts.judgement(json, judgement);
        sender(json, sender);
        json.writeBooleanField("replayed", replayed);
        warnings(json, beside);
        json.writeBooleanField("junk", junk);
        auth.write(json);
        JsonParts.bimi(json, bimi, publication, ResultsText.bimi(bimi, publication));
        JsonParts.mark(json, publication.mark());
        stamp.write(json);
        json.writeFieldName("lookalike");
        lookalike(json, likeness);
        if (signatures != null) {
            json.writeArrayFieldStart("signatures");
            for (SignatureView view : signatures) {
                signature(json, view);
            }
            json.writeEndArray();
        }
        JsonParts.trace(json, steps, judgement);
    }

    private static void sender(JsonGenerator json, Sender sender) throws IOException {
        json.writeObjectFieldStart("sender");
        text(json, "status", sender.status());
        text(json, "summary", sender.summary());
        text(json, "receiver", sender.receiver());
        json.writeEndObject();
    }

    private static void warnings(JsonGenerator json, List<Step> warnings) throws IOException {
        json.writeArrayFieldStart("warnings");
        for (Step warning : warnings) {
            json.writeStartObject();
            text(json, "rule", warning.rule().id());
            text(json, "message", warning.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void lookalike(JsonGenerator json, @Nullable Lookalike lookalike) throws IOException {
        if (lookalike == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        text(json, "of", lookalike.of());
        text(json, "why", lookalike.why());
        text(json, "strength", lookalike.strength());
        json.writeEndObject();
    }

    private static void signature(JsonGenerator json, SignatureView view) throws IOException {
        SignatureWork.Computation computation = view.work().computation();
        Bytes claimed = computation == null ? null : computation.field().bodyHash();
        Bytes computed = computation == null ? null : computation.body().computed();
        json.writeStartObject();
        text(json, "header", view.work().kind().headerName());
        json.writeNumberField("index", view.work().header().index());
        int[] covered = view.coverage().stream()
                .map(SignatureView.Coverage::header)
                .filter(Objects::nonNull)
                .mapToInt(Header::index)
                .toArray();
        json.writeFieldName("covers");
        json.writeArray(covered, 0, covered.length);
        json.writeBinaryField("signedBytes", view.signedBytes().array());
        text(json, "claimedBodyHash", claimed == null ? null : FoldedBase64.encode(claimed));
        text(json, "computedBodyHash", computed == null ? null : FoldedBase64.encode(computed));
        JsonParts.strings(json, "lookups", view.work().lookups());
        json.writeEndObject();
    }
}
