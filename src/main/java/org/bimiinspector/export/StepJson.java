package org.bimiinspector.export;

import static org.bimiinspector.export.JsonParts.strings;
import static org.bimiinspector.export.JsonParts.text;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import org.bimiinspector.base.Memo;
import org.bimiinspector.rule.Exhibit;
import org.bimiinspector.rule.Rule;
import org.bimiinspector.rule.Step;

/** A step as JSON. The trace is most of a line, and a sender's messages share most steps, so each is written once. */
final class StepJson {
    private static final int MAX_KEPT_LENGTH = 1000;
    private static final Memo<Step, SerializableString> WRITTEN = new Memo<>(8192);

    private StepJson() {}

    static void write(JsonGenerator json, Step step) throws IOException {
        if (step.message().length() + quotedLength(step.exhibit()) > MAX_KEPT_LENGTH) {
            writeAfresh(json, step);
        } else {
            json.writeRawValue(WRITTEN.get(
                    step,
                    key -> new SerializedString(
                            JsonLines.written(value -> writeAfresh(value, key)).asUtf8())));
        }
    }

    private static int quotedLength(Exhibit exhibit) {
        int length = 0;
        if (exhibit instanceof Exhibit.Dns dns) {
            for (String record : dns.records()) {
                length += record.length() + 1;
            }
        } else if (exhibit instanceof Exhibit.Web web) {
            length = web.url().length();
        } else if (exhibit instanceof Exhibit.Header header) {
            length = header.name().length();
        } else if (exhibit instanceof Exhibit.Certificate certificate) {
            length = certificate.subject().length();
        }
        return length;
    }

    private static void writeAfresh(JsonGenerator json, Step step) throws IOException {
        Rule rule = step.rule();
        json.writeStartObject();
        text(json, "stage", rule.stage());
        text(json, "rule", rule.id());
        text(json, "status", step.status());
        text(json, "message", step.message());
        text(json, "cite", rule.text().cite());
        if (step.needsAttention()) {
            text(json, "fix", rule.text().fix());
        }
        json.writeObjectFieldStart("evidence");
        exhibit(json, step.exhibit());
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void exhibit(JsonGenerator json, Exhibit exhibit) throws IOException {
        if (exhibit instanceof Exhibit.Header header) {
            text(json, "header", header.name());
            json.writeNumberField("index", header.index());
        } else if (exhibit instanceof Exhibit.Dns dns) {
            text(json, "name", dns.name());
            strings(json, "records", dns.records());
        } else if (exhibit instanceof Exhibit.Web web) {
            text(json, "url", web.url());
        } else if (exhibit instanceof Exhibit.SvgPosition position) {
            json.writeNumberField("line", position.line());
            json.writeNumberField("column", position.column());
        } else if (exhibit instanceof Exhibit.Certificate certificate) {
            text(json, "certificate", certificate.subject());
            json.writeNumberField("index", certificate.index());
        }
    }
}
