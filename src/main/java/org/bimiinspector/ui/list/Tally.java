package org.bimiinspector.ui.list;

import java.util.List;

/** How many rows have each standing. */
final class Tally {
    private static final List<Standing> STANDINGS = List.of(Standing.values());

    private final int[] counts = new int[STANDINGS.size()];
    private int total;

    void count(Standing standing) {
        counts[standing.ordinal()]++;
        total++;
    }

    int of(Standing standing) {
        return counts[standing.ordinal()];
    }

    int total() {
        return total;
    }

    /** The standings that occur, the most urgent first. */
    List<Standing> standings() {
        return STANDINGS.stream().filter(standing -> of(standing) > 0).toList();
    }
}
