package org.bimiinspector.signature;

import org.bimiinspector.message.Body;

/** Streams a body's canonical form (RFC 6376 3.4.3, 3.4.4) in slices, so that a large body is never copied. */
public final class BodyCanonicalizer {
    private static final int SLICE = 8192;

    /** Receives the canonical body. The array is reused between calls. */
    @FunctionalInterface
    public interface Sink {
        void accept(byte[] slice, int length);
    }

    private final byte[] data;
    private final boolean relaxed;
    private final boolean feedEndsLine;
    private final byte[] out = new byte[2 * SLICE + 4];
    private boolean gap;

    private BodyCanonicalizer(Body body, Canonicalization form, boolean feedEndsLine) {
        this.data = body.array();
        this.relaxed = form == Canonicalization.RELAXED;
        this.feedEndsLine = feedEndsLine;
    }

    /**
     * Writes the canonical body to the sink.
     *
     * @param feedEndsLine whether a lone LF is a line end, as in a file saved on Unix, or a byte of the line
     */
    public static void write(Body body, Canonicalization form, boolean feedEndsLine, Sink sink) {
        new BodyCanonicalizer(body, form, feedEndsLine).write(body.start(), body.end(), sink);
    }

    private void write(int start, int storedEnd, Sink sink) {
        int end = endOfText(start, storedEnd);
        int at = start;
        while (at < end) {
            int stop = Math.min(at + SLICE, end);
            stop += stop < end && data[stop - 1] == '\r' && data[stop] == '\n' ? 1 : 0; // never split a CRLF
            sink.accept(out, relaxed ? relax(at, stop) : restoreLineEnds(at, stop));
            at = stop;
        }
        if (end > start || !relaxed) {
            out[0] = '\r';
            out[1] = '\n';
            sink.accept(out, 2);
        }
    }

    /** Where the body ends without its trailing empty lines and last line end. */
    private int endOfText(int start, int storedEnd) {
        int end = storedEnd;
        while (end > start) {
            byte last = data[end - 1];
            if (last == '\n' && end - start > 1 && data[end - 2] == '\r') {
                end -= 2;
            } else if ((last == '\n' && feedEndsLine) || (relaxed && (last == ' ' || last == '\t'))) {
                end--;
            } else {
                break;
            }
        }
        return end;
    }

    private int restoreLineEnds(int from, int to) {
        int length = 0;
        for (int i = from; i < to; i++) {
            byte c = data[i];
            if (c == '\n' && feedEndsLine && (i == from || data[i - 1] != '\r')) {
                out[length++] = '\r';
            }
            out[length++] = c;
        }
        return length;
    }

    private int relax(int from, int to) {
        int length = 0;
        int i = from;
        while (i < to) {
            byte c = data[i++];
            boolean crlf = c == '\r' && i < to && data[i] == '\n';
            if (c == ' ' || c == '\t') {
                gap = true;
            } else if (crlf || (c == '\n' && feedEndsLine)) {
                i += crlf ? 1 : 0;
                out[length++] = '\r';
                out[length++] = '\n';
                gap = false;
            } else {
                if (gap) {
                    out[length++] = ' ';
                    gap = false;
                }
                out[length++] = c;
            }
        }
        return length;
    }
}
