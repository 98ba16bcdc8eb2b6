package org.bimiinspector.batch;

/** Counts the jobs in flight and the memory that they hold, and makes a reader wait while either is too much. */
final class Budget {
    private final long maxBytes;
    private final int maxJobs;
    private long bytes;
    private int jobs;

    Budget(long maxBytes, int maxJobs) {
        this.maxBytes = maxBytes;
        this.maxJobs = maxJobs;
    }

    synchronized void add(int moreJobs, long moreBytes) {
        jobs += moreJobs;
        bytes += moreBytes;
        if (hasAmpleRoom()) {
            notifyAll();
        }
    }

    /** Once full, waits for more than a sliver of room, so that the reader is not woken for every message. */
    synchronized void awaitRoom() throws InterruptedException {
        if (bytes >= maxBytes || jobs >= maxJobs) {
            while (!hasAmpleRoom()) {
                wait();
            }
        }
    }

    private boolean hasAmpleRoom() {
        return bytes < maxBytes - maxBytes / 8 && jobs < maxJobs - maxJobs / 4;
    }
}
