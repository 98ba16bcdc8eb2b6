package org.bimiinspector.rule;

import org.bimiinspector.api.Status;

/** What one rule found. The message is whole sentences, and may quote hostile input. */
public record Step(Rule rule, Status status, String message, Exhibit exhibit) {
    public boolean failed() {
        return status == Status.FAIL;
    }

    /** Whether the rule's fix is worth showing. */
    public boolean needsAttention() {
        return status == Status.FAIL || status == Status.WARN;
    }
}
