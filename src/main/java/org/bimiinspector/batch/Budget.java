package org.bimiinspector.batch;

/** Counts the memory that work in flight holds, and makes a reader wait while that is too much. */
final class Budget {
    private final long limit;
    private long used;

    Budget(long limit) {
        this.limit = limit;
    }

    synchronized void add(long bytes) {
        used += bytes;
        if (hasAmpleRoom()) {
            notifyAll();
        }
    }

    /** Once full, waits for more than a sliver of room, so that the reader is not woken for every message. */
    synchronized void awaitRoom() throws InterruptedException {
        if (used >= limit) {
            while (!hasAmpleRoom()) {
                wait();
            }
        }
    }

    private boolean hasAmpleRoom() {
        return used < limit - limit / 8;
    }
}
