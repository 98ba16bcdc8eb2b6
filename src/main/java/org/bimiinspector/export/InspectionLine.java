package org.bimiinspector.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Lookalike;

/** An inspection's finished line of JSON. It is one array, where the inspection is hundreds of objects to collect. */
public record InspectionLine(Bytes json) {
    /** Quotes inside a string are escaped, so no message can put this into the line a second time. */
    private static final byte[] LOOKALIKE = ",\"lookalike\":".getBytes(US_ASCII);

    private static final int NULL_LENGTH = "null".length();

    /** The trace is the last field, and is never empty. */
    private static final byte[] END_OF_TRACE = "]}\n".getBytes(US_ASCII);

    public static InspectionLine of(Inspection inspection, boolean explain) {
        return new InspectionLine(JsonLines.line(new InspectionJson(inspection, explain)));
    }

    /** The line of {@link Inspection#withLookalike}, for a line that has none and a brand that is not protected. */
    public InspectionLine withLookalike(Lookalike found) {
        byte[] line = json.array();
        Bytes field = JsonLines.written(value -> InspectionJson.lookalike(value, found));
        Bytes step = JsonLines.written(value -> StepJson.write(value, found.step()));
        int start = lookalikeStart(line);
        int rest = start + NULL_LENGTH;
        return new InspectionLine(
                Bytes.wrap(ByteBuffer.allocate(line.length - NULL_LENGTH + field.length() + 1 + step.length())
                        .put(line, 0, start)
                        .put(field.array())
                        .put(line, rest, line.length - END_OF_TRACE.length - rest)
                        .put((byte) ',')
                        .put(step.array())
                        .put(END_OF_TRACE)
                        .array()));
    }

    private static int lookalikeStart(byte[] line) {
        int at = 0;
        while (line[at] != ',' || !Arrays.equals(line, at, at + LOOKALIKE.length, LOOKALIKE, 0, LOOKALIKE.length)) {
            at++;
        }
        return at + LOOKALIKE.length;
    }
}
