package org.bimiinspector.ui.workspace;

import java.util.List;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.batch.Context;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.source.Locator;
import org.jspecify.annotations.Nullable;

/** What stands in the message's place. */
public sealed interface Showing {
    /** No row is chosen. */
    record Nothing() implements Showing {}

    record Waiting(String source) implements Showing {}

    record Unreadable(String source, String cause) implements Showing {}

    /**
     * An inspected message.
     *
     * @param caseNotice the terms of the case file that it comes from, which whoever wrote that file chose
     * @param trial what was tried, when this is not the message as the list has it
     */
    record Message(
            Inspection inspection,
            Locator locator,
            Context context,
            @Nullable String caseNotice,
            @Nullable Trial trial) implements Showing {
        /** Inspects a message in this one's place. */
        Message trying(Locator other, Context terms, Trial tried) throws BadInputException {
            return new Message(terms.inspect(other.read()), other, terms, caseNotice, tried);
        }
    }

    /**
     * A what-if on a copy, which changes neither the file nor the settings.
     *
     * @param note a sentence that says what differs
     * @param zone the DNS records that were made up for it
     */
    record Trial(String note, List<String> zone) {}
}
