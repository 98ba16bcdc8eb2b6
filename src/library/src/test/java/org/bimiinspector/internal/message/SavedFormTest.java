package org.bimiinspector.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.bimiinspector.internal.base.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFormTest {
    /** The odd and the even start put a surrogate pair across the end of a slice, whatever a slice's length is. */
    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void aLongWideFileKeepsEveryLetter(String charset) {
        for (String start : new String[] {"Subject: \u00e9\u20ac\r\n\r\n", "Subject: \u00e9\u20acs\r\n\r\n"}) {
            String text = start + "\ud83d\ude00".repeat(50_000) + "\u20ac".repeat(70_000);

            SavedForm form = SavedForm.of(Bytes.wrap(text.getBytes(Charset.forName(charset))));

            assertThat(form.content()).isEqualTo(Bytes.utf8(text));
            assertThat(form.undone()).containsExactly("UTF-16");
        }
    }

    @Test
    void halfASurrogatePairTakesNoLineEndWithIt() {
        String text = "To: \ud83d\nFrom: \ude00\n\n\ud83d";
        ByteBuffer wide = ByteBuffer.allocate(2 * text.length()).order(ByteOrder.LITTLE_ENDIAN);
        wide.asCharBuffer().put(text);

        assertThat(SavedForm.of(Bytes.wrap(wide.array())).content())
                .isEqualTo(Bytes.utf8("To: \ufffd\nFrom: \ufffd\n\n\ufffd"));
    }

    @Test
    void aStrayLastByteIsNotDropped() {
        byte[] wide = "To: a\n\nbc".getBytes(StandardCharsets.UTF_16LE);

        assertThat(SavedForm.of(Bytes.wrap(Arrays.copyOf(wide, wide.length - 1)))
                        .content())
                .isEqualTo(Bytes.utf8("To: a\n\nb\ufffd"));
    }
}
