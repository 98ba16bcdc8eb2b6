package org.bimiinspector.app.mail.files;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.OptionalDouble;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.InputFiles;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.internal.message.Submission;
import org.jspecify.annotations.Nullable;

/** Messages as the Gmail API gives them with {@code format=raw}: one JSON object, a list of them, or one a line. */
final class GmailSource implements MessageSource {
    private static final Base64Variant BASE64URL = new Base64Variant(
                    "base64url",
                    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_",
                    true,
                    '=',
                    Integer.MAX_VALUE)
            .withPaddingAllowed();

    private final JsonParser json;
    private final StoredFile file;
    private int count;
    private @Nullable IOException damageAhead;
    private volatile boolean ended;

    /** What the object that is being read has said so far. */
    private @Nullable Bytes raw;

    private boolean spam;
    private boolean gmail;

    GmailSource(InputStream in, StoredFile file) throws IOException {
        this.json = new JsonFactory().createParser(in);
        this.file = file;
    }

    /** Decodes either alphabet of base64, in place, and passes over quotes and line breaks. */
    static byte[] decode(byte[] text) {
        int length = 0;
        for (byte c : text) {
            if (c == '-' || c == '+' || c == '_' || c == '/' || (c > 0 && Character.isLetterOrDigit(c))) {
                text[length++] = c == '-' ? (byte) '+' : c == '_' ? (byte) '/' : c;
            }
        }
        ByteBuffer decoded =
                Base64.getDecoder().decode(ByteBuffer.wrap(text, 0, length % 4 == 1 ? length - 1 : length));
        return decoded.limit() == decoded.array().length
                ? decoded.array()
                : Arrays.copyOf(decoded.array(), decoded.limit());
    }

    @Override
    public @Nullable Item next() {
        if (ended) {
            return null;
        }
        count++;
        try {
            if (damageAhead != null) {
                throw damageAhead;
            }
            if (count == 1) {
                toNextObject();
            }
            raw = null;
            spam = false;
            gmail = false;
            readObject();
        } catch (IOException problem) {
            ended = true;
            return Item.Unreadable.of(label(), refusal(problem));
        }
        try {
            ended = !toNextObject() || (count == 1 && raw == null && !gmail);
        } catch (IOException problem) {
            damageAhead = problem;
        }
        Bytes content = raw;
        if (content == null) {
            return new Item.Unreadable(
                    label(),
                    gmail
                            ? "is a message from the Gmail API without its source. Ask the API for it again, with format=raw"
                            : "is JSON, but not a message from the Gmail API");
        }
        Submission message = file.part(label(), Placement.MAILBOX, spam).submission(content);
        Openable again = file.again();
        return again == null || !ended || count > 1
                ? MailFile.held(message)
                : new Item.Message(message, new Lone(again, file));
    }

    @Override
    public OptionalDouble progress() {
        return OptionalDouble.empty();
    }

    @Override
    public void close() {
        ended = true;
        Quietly.close(json);
    }

    private String label() {
        return count == 1 && ended ? file.label() : file.label() + "#" + count;
    }

    private boolean toNextObject() throws IOException {
        JsonToken token = json.nextToken();
        while (token != null && token != JsonToken.START_OBJECT) {
            token = json.nextToken();
        }
        return token != null;
    }

    private void readObject() throws IOException {
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            gmail |= field.equals("threadId") || field.equals("payload");
            if (field.equals("raw") && value == JsonToken.VALUE_STRING) {
                raw = readRaw();
            } else if (field.equals("labelIds") && value == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    spam |= json.currentToken() == JsonToken.VALUE_STRING
                            && json.getText().equals("SPAM");
                    json.skipChildren();
                }
            } else if (field.equals("message") && value == JsonToken.START_OBJECT) {
                readObject(); // a draft wraps its message
            } else {
                json.skipChildren();
            }
        }
    }

    private Bytes readRaw() throws IOException {
        try (Spool spool = new Spool()) {
            json.readBinaryValue(BASE64URL, new OutputStream() {
                @Override
                public void write(int b) throws IOException {
                    write(new byte[] {(byte) b}, 0, 1);
                }

                @Override
                public void write(byte[] data, int from, int length) throws IOException {
                    if (spool.size() + length > Limits.MESSAGE_BYTES) {
                        throw new IOException(
                                InputFiles.tooLarge(Limits.MESSAGE_BYTES).getMessage());
                    }
                    spool.write(data, from, length);
                }
            });
            return Bytes.wrap(spool.read(0, spool.size()));
        } catch (IllegalArgumentException malformed) {
            throw new IOException("is a message from the Gmail API whose \"raw\" field is not base64url", malformed);
        }
    }

    private static BadInputException refusal(IOException problem) {
        return problem instanceof JsonProcessingException || problem instanceof CharConversionException
                ? new BadInputException(
                        "is damaged or incomplete JSON, so no message from the Gmail API could be read", problem)
                : BadInputException.of(problem);
    }

    private record Lone(Openable again, StoredFile file) implements Locator {
        @Override
        public Submission read() throws BadInputException {
            try (InputStream in = again.open();
                    GmailSource source = new GmailSource(in, file)) {
                if (source.next() instanceof Item.Message message) {
                    return message.submission();
                }
                throw MailFile.changed();
            } catch (IOException problem) {
                throw BadInputException.of(problem);
            }
        }
    }
}
