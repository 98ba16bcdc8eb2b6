package org.bimiinspector.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Puts results that many threads make back in order for one taker, and bounds how many are in flight and their memory. */
final class OrderedResults<T> {
    /** The taker looks this often, since waking it for every result would cost more than a small inspection. */
    private static final long POLL_MILLIS = 15;

    /** The place of one result. */
    static final class Slot<T> {
        private final long number;
        private long weight;
        private @Nullable T result;

        private Slot(long number, long weight) {
            this.number = number;
            this.weight = weight;
        }

        /** Counting from 1. */
        long number() {
            return number;
        }
    }

    private final long maxBytes;
    private final int maxSlots;
    private final Lock lock = new ReentrantLock();
    private final Condition room = lock.newCondition();
    private final Condition news = lock.newCondition();
    private final Deque<Slot<T>> slots = new ArrayDeque<>();
    private long reserved;
    private long bytes;
    private boolean ended;
    private boolean abandoned;
    private @Nullable Throwable fault;

    OrderedResults(long maxBytes, int maxSlots) {
        this.maxBytes = maxBytes;
        this.maxSlots = maxSlots;
    }

    /** Waits until another slot may be reserved. False if none ever may. */
    boolean awaitRoom() throws InterruptedException {
        lock.lock();
        try {
            while (!ended && isFull()) {
                news.signal();
                room.await();
            }
            return !ended;
        } finally {
            lock.unlock();
        }
    }

    Slot<T> reserve(long weight) {
        lock.lock();
        try {
            Slot<T> slot = new Slot<>(++reserved, weight);
            slots.add(slot);
            bytes += weight;
            return slot;
        } finally {
            lock.unlock();
        }
    }

    void fill(Slot<T> slot, T result, long weight) {
        change(() -> {
            slot.result = result;
            bytes += weight - slot.weight;
            slot.weight = weight;
        });
    }

    /** No more slots will be reserved. */
    void end() {
        change(() -> ended = true);
    }

    /** The taker gets the results that are ready, and then this fault. */
    void fail(Throwable cause) {
        change(() -> {
            ended = true;
            fault = fault == null ? cause : fault;
        });
    }

    /** The taker gets nothing more. */
    void abandon() {
        change(() -> {
            ended = true;
            abandoned = true;
        });
    }

    /** The next result, or null after the last. */
    @Nullable
    T take() throws InterruptedException {
        lock.lock();
        try {
            while (!abandoned) {
                Slot<T> first = slots.peek();
                if (first != null && first.result != null) {
                    bytes -= slots.remove().weight;
                    room.signal();
                    return first.result;
                }
                if (fault != null) {
                    throw new IllegalStateException(fault);
                }
                if (first == null && ended) {
                    break;
                }
                boolean unused = news.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
            return null;
        } finally {
            lock.unlock();
        }
    }

    private void change(Runnable change) {
        lock.lock();
        try {
            change.run();
            room.signal();
            if (ended) {
                news.signal();
            }
        } finally {
            lock.unlock();
        }
    }

    private boolean isFull() {
        return bytes >= maxBytes || slots.size() >= maxSlots;
    }
}
