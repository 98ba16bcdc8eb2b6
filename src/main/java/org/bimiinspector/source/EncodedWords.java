package org.bimiinspector.source;

import jakarta.mail.internet.MimeUtility;
import java.io.UnsupportedEncodingException;

/** Decodes RFC 2047's encoded words. Jakarta Mail is loaded with this class, so keep it off the common path. */
public final class EncodedWords {
    private EncodedWords() {}

    public static String decode(String text) {
        try {
            return MimeUtility.decodeText(text);
        } catch (UnsupportedEncodingException | IllegalArgumentException unknownCharset) {
            return text;
        }
    }
}
