package org.bimiinspector.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import org.bimiinspector.base.Limits;
import org.bimiinspector.lookalike.MetBrands;
import org.jspecify.annotations.Nullable;

/**
 * Holds outcomes back for a while, so that each sender is compared with the verified brands after it as well as before.
 * The bounds are counts and not times, so the same input always gives the same output.
 */
public final class LookAhead {
    private static final int MAX_OUTCOMES = 1000;
    private static final long MAX_WEIGHT = 48L * Limits.MEGABYTE;

    private final MetBrands brands = new MetBrands();
    private final Deque<Outcome> held = new ArrayDeque<>();
    private long weight;

    public void add(Outcome outcome) {
        if (outcome instanceof Outcome.Inspected inspected) {
            brands.learn(inspected.inspection());
        }
        held.add(outcome);
        weight += outcome.weight();
    }

    /** The oldest outcome, once enough others stand behind it or the input has ended. */
    public @Nullable Outcome poll(boolean inputEnded) {
        if (held.isEmpty() || (!inputEnded && held.size() <= MAX_OUTCOMES && weight <= MAX_WEIGHT)) {
            return null;
        }
        Outcome outcome = held.remove();
        weight -= outcome.weight();
        return outcome instanceof Outcome.Inspected inspected
                ? new Outcome.Inspected(brands.check(inspected.inspection()), inspected.locator(), inspected.context())
                : outcome;
    }
}
