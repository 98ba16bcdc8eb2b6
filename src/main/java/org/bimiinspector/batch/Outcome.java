package org.bimiinspector.batch;

import org.bimiinspector.message.Header;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.source.Locator;

/** What came of one item. It does not hold the message's body. */
public sealed interface Outcome {
    /** What an ordinary trace and its evidence take, in bytes. */
    long BASE_WEIGHT = 12 * 1024;

    String source();

    record Inspected(Inspection inspection, Locator locator, Context context) implements Outcome {
        @Override
        public String source() {
            return inspection.source();
        }
    }

    record Failed(String source, String cause) implements Outcome {}

    /** Roughly how much memory it holds, in bytes. */
    default long weight() {
        long weight = BASE_WEIGHT;
        if (this instanceof Inspected inspected) {
            for (Header header : inspected.inspection().headers().all()) {
                weight += 4L * header.raw().length() + 128;
            }
        }
        return weight;
    }
}
