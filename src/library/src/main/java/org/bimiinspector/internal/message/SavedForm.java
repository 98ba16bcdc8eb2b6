package org.bimiinspector.internal.message;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.SavedText;

/**
 * A message with the marks of saving undone: UTF-16, a byte order mark, blank first lines, an mbox line, and line ends
 * other than CRLF or LF.
 *
 * @param start where the first header begins in {@code content}
 * @param undone each thing that was undone, as a phrase
 */
public record SavedForm(Bytes content, int start, List<String> undone) {
    private static final String UTF8_BOM = "\u00ef\u00bb\u00bf";
    private static final int SNIFF_LENGTH = 4096;
    private static final int SLICE_CHARS = 1 << 15;

    public static SavedForm of(Bytes saved) {
        List<String> undone = new ArrayList<>();
        byte[] data = saved.array();
        Charset wide = SavedText.wideCharset(saved);
        if (wide != null) {
            data = transcode(data, wide);
            undone.add("UTF-16");
        }
        int start = 0;
        if (startsWith(data, start, UTF8_BOM)) {
            start += UTF8_BOM.length();
            undone.add("a byte order mark");
        }
        int sniffed = Math.min(nextLine(data, start) - start, SNIFF_LENGTH);
        String opening = new String(data, start, sniffed, ISO_8859_1);
        int firstFeed = opening.indexOf('\n');
        if (opening.indexOf('\r') >= 0
                && (firstFeed < 0 || opening.substring(0, firstFeed).contains("\r\r"))) {
            boolean doubled = firstFeed >= 0 && opening.indexOf('\r') == firstFeed - 2;
            data = doubled ? withoutDoubledReturns(data) : withReturnsAsFeeds(data);
            undone.add(doubled ? "doubled line ends" : "CR line ends");
        }
        int firstLine = skipBlankLines(data, start);
        if (firstLine > start) {
            undone.add("blank first lines");
        }
        if (isMboxLine(data, firstLine)) {
            firstLine = nextLine(data, firstLine);
            undone.add("an mbox first line");
        }
        return new SavedForm(data == saved.array() ? saved : Bytes.wrap(data), firstLine, List.copyOf(undone));
    }

    /** Where the line after the one at {@code at} begins, or the end of the data. */
    static int nextLine(byte[] data, int at) {
        for (int i = at; i < data.length; i++) {
            if (data[i] == '\n') {
                return i + 1;
            }
        }
        return data.length;
    }

    /** Measures first, so that a large file needs no more than one extra copy. */
    private static byte[] transcode(byte[] data, Charset from) {
        int[] length = {0};
        forEachUtf8Slice(data, from, slice -> length[0] += slice.remaining());
        ByteBuffer utf8 = ByteBuffer.allocate(length[0]);
        forEachUtf8Slice(data, from, utf8::put);
        return utf8.array();
    }

    /** Java's chars are UTF-16 already, so they are copied and not decoded. Half a char or half a pair becomes U+FFFD. */
    private static void forEachUtf8Slice(byte[] data, Charset from, Consumer<ByteBuffer> sink) {
        CharBuffer wide = ByteBuffer.wrap(data)
                .order(from.equals(UTF_16LE) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .asCharBuffer();
        CharsetEncoder encoder =
                UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\ufffd".getBytes(UTF_8));
        CharBuffer text = CharBuffer.allocate(SLICE_CHARS);
        ByteBuffer slice = ByteBuffer.allocate(3 * SLICE_CHARS);
        while (wide.hasRemaining()) {
            int count = Math.min(wide.remaining(), text.remaining());
            wide.get(text.array(), text.position(), count);
            encoder.encode(text.position(text.position() + count).flip(), slice.clear(), !wide.hasRemaining());
            text.compact();
            sink.accept(slice.flip());
        }
        if (data.length % 2 != 0) {
            sink.accept(ByteBuffer.wrap(encoder.replacement()));
        }
    }

    private static byte[] withReturnsAsFeeds(byte[] data) {
        byte[] fixed = data.clone();
        for (int i = 0; i < fixed.length; i++) {
            fixed[i] = fixed[i] == '\r' ? (byte) '\n' : fixed[i];
        }
        return fixed;
    }

    /** CR CR LF is what a text-mode write on Windows makes of CRLF. */
    private static byte[] withoutDoubledReturns(byte[] data) {
        int doubled = 0;
        for (int i = 0; i < data.length; i++) {
            doubled += startsWith(data, i, "\r\r\n") ? 1 : 0;
        }
        ByteBuffer fixed = ByteBuffer.allocate(data.length - doubled);
        for (int i = 0; i < data.length; i++) {
            if (!startsWith(data, i, "\r\r\n")) {
                fixed.put(data[i]);
            }
        }
        return fixed.array();
    }

    private static int skipBlankLines(byte[] data, int start) {
        int at = start;
        while (at < data.length && (data[at] == '\r' || data[at] == '\n' || data[at] == ' ' || data[at] == '\t')) {
            at++;
        }
        return at;
    }

    /** "From : someone" is a header in the obsolete syntax, and must not be dropped as an mbox line. */
    private static boolean isMboxLine(byte[] data, int at) {
        if (!startsWith(data, at, "From ")) {
            return false;
        }
        int next = skipBlankLines(data, at + "From ".length());
        return next < data.length && data[next] != ':';
    }

    private static boolean startsWith(byte[] data, int at, String prefix) {
        for (int i = 0; i < prefix.length(); i++) {
            if (at + i >= data.length || data[at + i] != (byte) prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
