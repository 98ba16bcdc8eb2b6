package org.bimiinspector.ui.list;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Objects;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Words;
import org.bimiinspector.message.Overview;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Lookalike;
import org.bimiinspector.report.ShownLogo;
import org.jspecify.annotations.Nullable;

/**
 * One line of the list: a few short texts, and never a body or a trace. Rows are equal only to themselves, since two
 * messages can look exactly alike.
 */
public final class Row {
    private final String source;
    private final Envelope envelope;
    private final Standing standing;
    private final @Nullable Bytes logo;
    private final boolean junk;
    private final @Nullable Findings findings;

    private Row(
            Envelope envelope,
            String source,
            Standing standing,
            @Nullable Bytes logo,
            boolean junk,
            @Nullable Findings findings) {
        this.source = source;
        this.envelope = envelope;
        this.standing = standing;
        this.logo = logo;
        this.junk = junk;
        this.findings = findings;
    }

    /** A message that a server has announced, and that has no verdict yet. */
    public static Row waiting(String source, String name, String address, String subject, Instant date) {
        return new Row(Envelope.of(name, address, subject, date), source, Standing.PENDING, null, false, null);
    }

    public static Row unreadable(String source, String cause) {
        String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        return new Row(new Envelope(name, source, "", cause, null), source, Standing.UNREADABLE, null, false, null);
    }

    /** {@code logo} is the inspection's own, or an equal one that other rows share. */
    public static Row inspected(Inspection inspection, @Nullable Bytes logo, Findings findings) {
        Overview overview = inspection.overview();
        Envelope envelope = Envelope.of(
                overview.displayName(), Objects.toString(overview.from(), ""), overview.subject(), overview.date());
        return new Row(
                envelope, inspection.source(), Standing.of(inspection.verdict()), logo, inspection.junk(), findings);
    }

    /** This row, with a sender that turned out to imitate a brand met later. */
    public Row imitating(Lookalike found) {
        return new Row(
                envelope, source, standing, logo, junk, requireNonNull(findings).withLookalike(found));
    }

    public String source() {
        return source;
    }

    public Standing standing() {
        return standing;
    }

    /** Null unless the message was inspected. */
    public @Nullable Findings findings() {
        return findings;
    }

    /** Why there are no findings. */
    public String cause() {
        return standing == Standing.UNREADABLE ? envelope.subject() : "has not been inspected yet";
    }

    /** Whether an inspection says what this row says. */
    public boolean agreesWith(Inspection inspection) {
        ShownLogo shown = inspection.judgement().logo();
        return standing == Standing.of(inspection.verdict())
                && Objects.equals(logo, shown == null ? null : shown.svg());
    }

    String sender() {
        return envelope.sender();
    }

    String address() {
        return envelope.address();
    }

    String domain() {
        return envelope.domain();
    }

    String subject() {
        return envelope.subject();
    }

    @Nullable
    Instant date() {
        return envelope.date();
    }

    @Nullable
    Bytes logo() {
        return logo;
    }

    /** A word to put beside the verdict, or "". */
    String warning() {
        if (findings != null && findings.lookalike() != null) {
            return "Lookalike";
        }
        return junk ? "Junk" : "";
    }

    private record Envelope(
            String sender,
            String address,
            String domain,
            String subject,
            @Nullable Instant date) {
        private static final int MAX_CHARS = 330;

        static Envelope of(String name, String address, String subject, @Nullable Instant date) {
            String domain = Words.lower(address.substring(address.lastIndexOf('@') + 1));
            String sender = !name.isBlank() ? name : address.isEmpty() ? "(no single sender)" : address;
            String shortAddress = address.substring(Math.max(0, address.length() - MAX_CHARS));
            return new Envelope(start(sender), shortAddress, start(domain).intern(), start(subject), date);
        }

        private static String start(String text) {
            return text.substring(0, Math.min(text.length(), MAX_CHARS));
        }
    }
}
