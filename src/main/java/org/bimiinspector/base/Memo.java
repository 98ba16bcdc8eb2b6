package org.bimiinspector.base;

import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A bounded, thread-safe cache for a pure function. The key must hold every input, so that a hit can never differ from
 * a fresh computation.
 */
public final class Memo<K, V> {
    private final ConcurrentHashMap<K, V> values = new ConcurrentHashMap<>();
    private final int capacity;

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    /** {@code compute} must not use this memo. */
    public V get(K key, Function<? super K, ? extends V> compute) {
        V known = values.get(key);
        if (known != null) {
            return known;
        }
        if (values.size() >= capacity) {
            values.clear(); // rare, and cheaper than keeping an order of use on every hit
        }
        return values.computeIfAbsent(key, compute);
    }
}
