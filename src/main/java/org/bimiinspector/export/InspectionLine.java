package org.bimiinspector.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Lookalike;

/** An inspection's finished line of JSON. It is one array, where the inspection is hundreds of objects to collect. */
public record InspectionLine(Bytes json) {
    public static InspectionLine of(Inspection inspection, boolean explain) {
        return new InspectionLine(JsonLines.line(new InspectionJson(inspection, explain)));
    }

    /** The line of {@link Inspection#withLookalike}, for a brand that is not protected. */
    public InspectionLine withLookalike(Lookalike found) {
        return new InspectionLine(JsonLines.line(copy -> {
            try (JsonParser original = JsonLines.parser(json)) {
                original.nextToken();
                for (String field = original.nextFieldName(); field != null; field = original.nextFieldName()) {
                    copyField(field, original, found, copy);
                }
            }
        }));
    }

    private static void copyField(String field, JsonParser original, Lookalike found, JsonGenerator copy)
            throws IOException {
        switch (field) {
            case "schema" -> original.nextToken(); // every line begins with its own
            case "lookalike" -> {
                original.nextToken();
                original.skipChildren();
                InspectionJson.lookalike(copy, found);
            }
            case "trace" -> {
                original.nextToken();
                copy.writeArrayFieldStart(field);
                while (original.nextToken() != JsonToken.END_ARRAY) {
                    copy.copyCurrentStructure(original);
                }
                JsonParts.step(copy, found.step());
                copy.writeEndArray();
            }
            default -> copy.copyCurrentStructure(original);
        }
    }
}
