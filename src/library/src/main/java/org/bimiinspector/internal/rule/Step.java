package org.bimiinspector.internal.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bimiinspector.api.Status;
import org.jspecify.annotations.Nullable;

/** What one rule found. The message is whole sentences, and may quote hostile input. */
public record Step(Rule rule, Status status, String message, Exhibit exhibit) {
    public boolean failed() {
        return status == Status.FAIL;
    }

    /** Whether the rule's fix is worth showing. */
    public boolean needsAttention() {
        return status == Status.FAIL || status == Status.WARN;
    }

    /** Those steps, and then this one. */
    public List<Step> after(List<Step> earlier) {
        List<Step> steps = new ArrayList<>(earlier.size() + 1);
        steps.addAll(earlier);
        steps.add(this);
        return Collections.unmodifiableList(steps);
    }

    // Written out for speed: see docs/performance.md.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Step that
                        && rule.equals(that.rule)
                        && status == that.status
                        && message.equals(that.message)
                        && exhibit.equals(that.exhibit));
    }

    @Override
    public int hashCode() {
        return message.hashCode() + exhibit.hashCode();
    }
}
