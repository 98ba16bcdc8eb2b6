package org.bimiinspector.base;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Tests eight bytes at once, as one word. A test gives marks: the high bit of each byte that meets it. */
public final class EightBytes {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EVERY_BYTE = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private EightBytes() {}

    public static long wordAt(byte[] data, int at) {
        return (long) WORDS.get(data, at);
    }

    /** Marks the bytes that are less than the limit, which is at most 128. */
    public static long below(long word, int limit) {
        return ~(((word & ~HIGH_BITS) + (0x80 - limit) * EVERY_BYTE) | word) & HIGH_BITS;
    }

    public static long equal(long word, char c) {
        return below(word ^ (c * EVERY_BYTE), 1);
    }

    /** The offset of the first marked byte. */
    public static int firstMarked(long marks) {
        return Long.numberOfTrailingZeros(marks) / Byte.SIZE;
    }
}
