package org.bimiinspector.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.bimiinspector.base.Bytes;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Lookalike;

/** An inspection's finished line of JSON. It is one array, where the inspection is hundreds of objects to collect. */
public record InspectionLine(Bytes json) {
    /** Quotes inside a string are escaped, so no message can put this into the line a second time. */
    private static final String NO_LOOKALIKE = "\"lookalike\":null";

    /** The trace is the last field, and is never empty. */
    private static final String END_OF_TRACE = "]}\n";

    public static InspectionLine of(Inspection inspection, boolean explain) {
        return new InspectionLine(JsonLines.line(new InspectionJson(inspection, explain)));
    }

    /** The line of {@link Inspection#withLookalike}, for a line that has none and a brand that is not protected. */
    public InspectionLine withLookalike(Lookalike found) {
        String line = new String(json.array(), US_ASCII);
        int field = line.indexOf(NO_LOOKALIKE);
        return new InspectionLine(Bytes.utf8(line.substring(0, field)
                + "\"lookalike\":"
                + JsonLines.value(value -> InspectionJson.lookalike(value, found))
                + line.substring(field + NO_LOOKALIKE.length(), line.length() - END_OF_TRACE.length())
                + ","
                + JsonLines.value(value -> StepJson.write(value, found.step()))
                + END_OF_TRACE));
    }
}
