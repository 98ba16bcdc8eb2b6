package org.bimiinspector.source.imap;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Which messages of a folder to read.
 *
 * @param limit at most this many, the newest
 * @param since only those that arrived at or after this time
 * @param uid only this one
 */
public record Selection(int limit, Optional<Instant> since, OptionalLong uid) {
    public static final Selection ALL = new Selection(Integer.MAX_VALUE, Optional.empty(), OptionalLong.empty());

    /** SINCE counts in the server's days, so the search starts a day early and {@link #admits} decides. */
    String criteria() {
        DateTimeFormatter day =
                DateTimeFormatter.ofPattern("d-MMM-yyyy", Locale.US).withZone(ZoneOffset.UTC);
        return (uid.isPresent() ? "UID " + uid.getAsLong() : "ALL")
                + since.map(time -> " SINCE " + day.format(time.minus(Duration.ofDays(1))))
                        .orElse("");
    }

    Selection unlimited() {
        return new Selection(Integer.MAX_VALUE, since, uid);
    }

    boolean admits(Instant arrival) {
        return since.isEmpty() || !arrival.isBefore(since.get());
    }
}
