package org.bimiinspector.source;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.bimiinspector.base.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Collects bytes of unknown length. Large amounts overflow into a private temporary file that vanishes on closing, so
 * that the largest message is in the heap once and not twice.
 */
public final class Spool extends OutputStream {
    static final int IN_MEMORY = 8 * Limits.MEGABYTE;

    private byte[] memory = new byte[0];
    private @Nullable FileChannel file;
    private int size;

    public int size() {
        return size;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int from, int length) throws IOException {
        if (file == null && size + length <= IN_MEMORY) {
            if (size + length > memory.length) {
                memory = Arrays.copyOf(memory, Math.min(IN_MEMORY, Math.max(size + length, 2 * memory.length)));
            }
            System.arraycopy(data, from, memory, size, length);
        } else {
            append(channel(), data, from, length);
        }
        size += length;
    }

    /** Takes the rest of a stream. Returns false, having stopped early, if the spool would outgrow the limit. */
    boolean fill(InputStream in, int limit) throws IOException {
        byte[] slice = new byte[1 << 16];
        for (int count = in.readNBytes(slice, 0, slice.length);
                count > 0;
                count = in.readNBytes(slice, 0, slice.length)) {
            if (size + count > limit) {
                return false;
            }
            write(slice, 0, count);
        }
        return true;
    }

    public byte[] read(int from, int to) throws IOException {
        if (file == null) {
            return Arrays.copyOfRange(memory, from, to);
        }
        byte[] data = new byte[to - from];
        for (int at = 0; at < data.length; ) {
            // In slices, because the JDK stages each transfer in a native buffer of the same size.
            int count = file.read(ByteBuffer.wrap(data, at, Math.min(data.length - at, Limits.MEGABYTE)), from + at);
            if (count < 0) {
                throw new EOFException("a temporary file was cut short");
            }
            at += count;
        }
        return data;
    }

    /** The content as a file. */
    FileChannel channel() throws IOException {
        if (file == null) {
            file = FileChannel.open(Files.createTempFile("bimi-inspector", null), READ, WRITE, DELETE_ON_CLOSE);
            append(file, memory, 0, size);
        }
        return file;
    }

    /** Empties the spool, which may then be filled again. */
    @Override
    public void close() {
        if (file != null) {
            Quietly.close(file);
        }
        file = null;
        size = 0;
    }

    private static void append(FileChannel file, byte[] data, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            done += file.write(ByteBuffer.wrap(data, from + done, Math.min(length - done, Limits.MEGABYTE)));
        }
    }
}
