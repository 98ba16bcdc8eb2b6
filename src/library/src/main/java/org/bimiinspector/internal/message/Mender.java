package org.bimiinspector.internal.message;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.internal.base.Spelling;

/** Repairs what copying and pasting do to the source of a message. It removes and indents lines, and invents nothing. */
final class Mender {
    /** Mending takes several copies of the text. */
    private static final int MAX_BYTES = 16 * Limits.MEGABYTE;

    private static final int GLANCE_AT_BODY = 2000;
    private static final int GLANCE_AT_LINE = 32;

    private final List<Mending> mendings = new ArrayList<>();
    private String text;
    private boolean bodyStartGuessed;

    /** @param bodyStartGuessed whether a blank line was removed that may have been the body's first */
    record Mended(SavedForm form, List<Mending> mendings, boolean bodyStartGuessed) {}

    private Mender(String text) {
        this.text = text;
    }

    static boolean mayMend(Submission submission) {
        return (submission.is(Submission.Circumstance.LOOSE_TEXT) || submission.is(Submission.Circumstance.LONE_EML))
                && !submission.is(Submission.Circumstance.ATTACHED)
                && !submission.is(Submission.Circumstance.OUTLOOK_FILE);
    }

    /** @param shownFromFirstLine whether a mail client would open this text as it stands */
    static Mended mend(SavedForm form, boolean shownFromFirstLine) {
        byte[] data = form.content().array();
        if (data.length > MAX_BYTES || isSound(data, form.start())) {
            return new Mended(form, List.of(), false);
        }
        Mender mender =
                new Mender(new String(data, form.start(), data.length - form.start(), ISO_8859_1).stripLeading());
        if (!mender.text.isEmpty()) {
            mender.skipPreamble(shownFromFirstLine);
            mender.mendLines();
        }
        return mender.mendings.isEmpty()
                ? new Mended(form, List.of(), false)
                : new Mended(
                        new SavedForm(Bytes.wrap(mender.text.getBytes(ISO_8859_1)), 0, form.undone()),
                        List.copyOf(mender.mendings),
                        mender.bodyStartGuessed);
    }

    /** What is still wrong with a message that has been mended as far as it can be. */
    static List<Damage> damage(Headers headers, Body body, Mended mended) {
        List<Mending> mendings = mended.mendings();
        List<Damage> damage = new ArrayList<>();
        if (startsWithMissingHeaders(body, headers)) {
            damage.add(Damage.HEADERS_CUT_SHORT);
        }
        if (headers.first("") != null) {
            damage.add(Damage.STRAY_LINES);
        }
        boolean foldsGuessed = mendings.contains(Mending.LOST_FOLDS) || mendings.contains(Mending.NON_BREAKING_SPACES);
        if ((mended.bodyStartGuessed() || foldsGuessed)
                && Stream.of("dkim-signature", "bimi-receiver-signature")
                        .flatMap(key -> headers.named(key).stream())
                        .anyMatch(signature -> mended.bodyStartGuessed() || coversExactSpacing(signature))) {
            damage.add(Damage.SPACING_LOST);
        }
        return List.copyOf(damage);
    }

    /** The quick test that nearly every file passes: a delivered message whose header has only ordinary lines. */
    private static boolean isSound(byte[] data, int start) {
        int fields = 0;
        boolean delivered = false;
        for (int at = start;
                at < data.length && data[at] != '\r' && data[at] != '\n';
                at = SavedForm.nextLine(data, at)) {
            if (data[at] == ' ' || data[at] == '\t') {
                if (at + 1 < data.length && data[at + 1] < 0) {
                    return false; // perhaps a non-breaking space
                }
                continue;
            }
            int end = at;
            while (end < data.length && isInUsualName(data[end])) {
                end++;
            }
            if (end == at || end == data.length || data[end] != ':') {
                return false;
            }
            fields++;
            delivered |= end - at == "received".length()
                    && new String(data, at, end - at, ISO_8859_1).equalsIgnoreCase("received");
        }
        return delivered && fields > 1;
    }

    private static boolean isInUsualName(byte c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '-';
    }

    private void skipPreamble(boolean shownFromFirstLine) {
        int length = Preamble.length(text, shownFromFirstLine);
        if (length > 0) {
            text = text.substring(length);
            mendings.add(Mending.TEXT_ABOVE);
        }
    }

    private void mendLines() {
        BlankLines.removeThroughout(text).ifPresent(single -> {
            text = single;
            mendings.add(Mending.BLANK_LINES);
        });
        List<PastedLine> lines = PastedLine.head(text);
        int length =
                (int) lines.stream().takeWhile(line -> !line.text().isEmpty()).count();
        int spaced = BlankLines.spacedHeaderLength(lines);
        int bodyLine = length + 1;
        if (spaced > length) {
            mendings.add(Mending.BLANK_LINES_IN_HEADERS);
            length = spaced;
            // The last header has its own blank line, as well as the one that ends the header.
            bodyStartGuessed =
                    length + 1 < lines.size() && lines.get(length + 1).isBlank();
            bodyLine = length + (bodyStartGuessed ? 2 : 1);
        }
        PastedLine last = lines.get(lines.size() - 1);
        if (!lines.get(0).isField()
                || (bodyLine >= lines.size()
                        && text.length() > last.start() + last.text().length() + 2)) {
            mendings.clear(); // no message, or a header past the limits: the reader says which
            return;
        }
        List<String> header = lines.subList(0, length).stream()
                .filter(line -> spaced == 0 ? !line.text().isEmpty() : !line.isBlank())
                .map(PastedLine::text)
                .toList();
        int kept = LostFolds.linesToKeep(header);
        List<String> rest = header.subList(kept, header.size());
        rest = noting(Mending.NON_BREAKING_SPACES, rest, softenSpaces(rest));
        rest = noting(Mending.LOST_FOLDS, rest, LostFolds.restore(CutLines.rejoin(rest)));
        header = Stream.concat(header.stream().limit(kept), rest.stream()).toList();

        String lineEnd = text.startsWith("\r\n", lines.get(0).text().length()) ? "\r\n" : "\n";
        String body =
                bodyLine < lines.size() ? text.substring(lines.get(bodyLine).start()) : "";
        text = String.join(lineEnd, header) + lineEnd + lineEnd + body;
    }

    private List<String> noting(Mending mending, List<String> before, List<String> after) {
        if (!after.equals(before)) {
            mendings.add(mending);
        }
        return after;
    }

    /** Whatever hardened the folds has hardened other spaces too. A lone A0 byte may be part of a UTF-8 letter. */
    private static List<String> softenSpaces(List<String> header) {
        Pattern hardFold = Pattern.compile("^(?:" + PastedLine.HARD_SPACE + "| ){0,200}" + PastedLine.HARD_SPACE);
        boolean hardened = false;
        boolean inServersField = false;
        for (PastedLine line : PastedLine.head(String.join("\n", header))) {
            inServersField = line.isField() ? line.isServersField() : inServersField;
            // After an ordinary space, it may be part of a Subject as that was sent.
            hardened |= (inServersField || !line.text().startsWith(" "))
                    && hardFold.matcher(line.text()).lookingAt();
        }
        if (!hardened) {
            return header;
        }
        return header.stream()
                .map(line -> hardFold.matcher(line.replace("\u00c2\u00a0", " ")).replaceFirst(" "))
                .toList();
    }

    private static boolean startsWithMissingHeaders(Body body, Headers headers) {
        String start = new String(body.array(), body.start(), Math.min(body.length(), GLANCE_AT_BODY), ISO_8859_1);
        int firstEnd = start.indexOf('\n');
        String first = firstEnd < 0 ? start : start.substring(0, firstEnd);
        if (headers.first("from") != null
                && first.indexOf(':') < 0
                && !first.startsWith(" ")
                && !first.startsWith("\t")) {
            return false;
        }
        if (headers.first("from") != null && !namesASingleField(start)) {
            return false;
        }
        List<String> keys = PastedLine.head(start.stripLeading()).stream()
                .takeWhile(line -> !line.isBlank())
                .filter(PastedLine::isUsualField)
                .map(PastedLine::key)
                .toList();
        List<String> single = keys.stream().filter(PastedLine.SINGLE::contains).toList();
        // A body that repeats the message's own headers is quoting another message.
        return single.stream().noneMatch(key -> headers.first(key) != null)
                && (headers.first("from") == null ? !keys.isEmpty() : !single.isEmpty());
    }

    /** The quick test that nearly every body fails. */
    private static boolean namesASingleField(String text) {
        for (int at = 0, end; at < text.length(); at = end + 1) {
            end = text.indexOf('\n', at);
            end = end < 0 ? text.length() : end;
            String opening = text.substring(at, Math.min(end, at + GLANCE_AT_LINE));
            int colon = opening.indexOf(':');
            if (colon > 0
                    && PastedLine.SINGLE.contains(
                            Spelling.lower(opening.substring(0, colon).strip()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean coversExactSpacing(Header signature) {
        return !Pattern.compile("(?i)(?:^|;)\\s*c\\s*=\\s*relaxed")
                .matcher(signature.value())
                .find();
    }
}
