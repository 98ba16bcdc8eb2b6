package org.bimiinspector.app.mail.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.apache.poi.poifs.filesystem.DocumentEntry;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.message.Body;
import org.bimiinspector.internal.message.MailMessage;
import org.bimiinspector.internal.message.Submission;

/**
 * An Outlook item's text and attachments, written as a MIME entity with a header of its own. It stands under the
 * transport headers in place of the body, so that a case file keeps it. It is not the body that was sent.
 */
public final class RebuiltBody {
    /** The field of a part that says what could not be taken over. */
    public static final String NOTE_FIELD = "comments";

    private static final String PLAIN_TEXT = "1000";
    private static final String RICH_TEXT = "1009";
    private static final String HTML = "1013";
    private static final int INTERNET_CODE_PAGE = 0x3FDE0003;
    private static final int MESSAGE_CODE_PAGE = 0x3FFD0003;
    private static final int MOST_TEXT_BYTES = 12 * Limits.MEGABYTE;
    /** With base64 and the transport headers, this stays within the limit on a message. */
    private static final int MOST_BYTES = 50 * Limits.MEGABYTE;

    private static final int MOST_ATTACHMENTS = 900;
    private static final int BASE64_SLICE = 57 * 1024;
    private static final String DELIMITER = "\r\n--part";

    private interface Reading {
        void run() throws IOException;
    }

    private final Spool out = new Spool();
    /** For all the items of one file, since a hostile file can give many streams the same bytes. */
    private long bytesLeft = MOST_BYTES;

    RebuiltBody() {}

    /** The bytes that a message arrived with, which for an Outlook file are its headers alone. */
    public static Bytes leftOut(Submission message) throws BadInputException {
        if (!message.is(Submission.Circumstance.OUTLOOK_FILE)) {
            return message.content();
        }
        Body body = MailMessage.parse(message.content()).body();
        return Bytes.wrap(Arrays.copyOf(body.array(), body.start()));
    }

    Bytes under(String headers, MapiProperties message) throws IOException {
        try (out) {
            write(headers + "\r\nContent-Type: multipart/mixed; boundary=part\r\n");
            attempt(() -> addText(message));
            attempt(() -> addAttachments(message));
            write(DELIMITER + "--\r\n");
            return Bytes.wrap(out.read(0, out.size()));
        }
    }

    /** Damage to the content must not cost the verdict, which needs only the headers. */
    private void attempt(Reading reading) throws IOException {
        try {
            reading.run();
        } catch (IOException | RuntimeException damage) {
            note("The Outlook file is damaged, so some of its text or attachments are left out.");
        }
    }

    private void addText(MapiProperties message) throws IOException {
        if (!hasRoomFor(message.sizeOfStreams())) {
            return;
        }
        Charset narrow = narrowCharset(message);
        addText("text/plain", message.text(PLAIN_TEXT, narrow, MOST_TEXT_BYTES));
        DocumentEntry html = message.binary(HTML);
        String htmlAsText = message.text(HTML, narrow, MOST_TEXT_BYTES);
        DocumentEntry richText = message.binary(RICH_TEXT);
        if (html != null) {
            add(
                    "text/html"
                            + message.codePage(INTERNET_CODE_PAGE)
                                    .map(set -> "; charset=" + set.name())
                                    .orElse(""),
                    MapiProperties.read(html, MOST_TEXT_BYTES));
        } else if (!htmlAsText.isEmpty()) {
            addText("text/html", htmlAsText);
        } else if (richText != null) {
            byte[] rtf = CompressedRtf.expand(MapiProperties.read(richText, MOST_TEXT_BYTES), MOST_TEXT_BYTES);
            bytesLeft -= rtf.length;
            addText("text/html", RtfAsHtml.of(rtf));
            if (rtf.length >= MOST_TEXT_BYTES) {
                note("Only the first " + Limits.describe(MOST_TEXT_BYTES) + " of the formatted text were read.");
            }
        }
    }

    private void addText(String type, String text) throws IOException {
        if (!text.isBlank()) {
            add(
                    type + "; charset=utf-8",
                    text.substring(0, Math.min(text.length(), MOST_TEXT_BYTES / 2))
                            .getBytes(UTF_8));
        }
    }

    private void addAttachments(MapiProperties message) throws IOException {
        Charset narrow = narrowCharset(message);
        List<MapiProperties> attachments = message.attachments();
        for (MapiProperties attachment : attachments.subList(0, Math.min(attachments.size(), MOST_ATTACHMENTS))) {
            attempt(() -> addAttachment(attachment, narrow));
        }
        if (attachments.size() > MOST_ATTACHMENTS) {
            note("Only the first " + Spelling.count(MOST_ATTACHMENTS, "attachment") + " are listed.");
        }
    }

    private void addAttachment(MapiProperties attachment, Charset narrow) throws IOException {
        DocumentEntry file = attachment.attachedFile();
        MapiProperties embedded = attachment.embedded();
        if (file == null) {
            note(
                    embedded != null && embedded.isMessage()
                            ? "An Outlook message is attached. It is not listed here, and has a verdict of its own."
                            : "An attachment is not listed, because Outlook stored it as an object or a link and not as a file.");
            return;
        }
        String type = attachment.mediaType();
        String name = URLEncoder.encode(attachment.fileName(narrow), UTF_8).replace("+", "%20");
        String header = (type.matches("(?!multipart/)[\\w.+-]+/[\\w.+-]+") ? type : "application/octet-stream")
                + "\r\nContent-Disposition: attachment; filename*=utf-8''" + name;
        if (hasRoomFor(Integer.toUnsignedLong(file.getSize()) + header.length())) {
            add(header, MapiProperties.read(file, MOST_BYTES));
        }
    }

    private boolean hasRoomFor(long bytes) throws IOException {
        if (bytes > bytesLeft) {
            note("Only " + Limits.describe(MOST_BYTES)
                    + " of an Outlook file are read, so some of its text or attachments are left out.");
            return false;
        }
        bytesLeft -= bytes;
        return true;
    }

    private static Charset narrowCharset(MapiProperties message) throws IOException {
        return message.codePage(MESSAGE_CODE_PAGE).orElse(Charset.forName("windows-1252"));
    }

    private void add(String typeAndFields, byte[] content) throws IOException {
        write(DELIMITER + "\r\nContent-Type: " + typeAndFields + "\r\nContent-Transfer-Encoding: base64\r\n\r\n");
        for (int at = 0; at < content.length; at += BASE64_SLICE) {
            byte[] slice = Arrays.copyOfRange(content, at, Math.min(content.length, at + BASE64_SLICE));
            write(Base64.getMimeEncoder().encodeToString(slice) + "\r\n");
        }
    }

    private void note(String sentence) throws IOException {
        write(DELIMITER + "\r\n" + NOTE_FIELD + ": " + sentence + "\r\n\r\n");
    }

    private void write(String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(bytes, 0, bytes.length);
    }
}
