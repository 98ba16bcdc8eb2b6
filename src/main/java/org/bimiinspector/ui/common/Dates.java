package org.bimiinspector.ui.common;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Times as the window shows them. */
public final class Dates {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter EXACT =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss 'UTC'", Locale.ENGLISH);

    private Dates() {}

    /** The local day, or the time of day if that is today. */
    public static String brief(Instant time) {
        ZonedDateTime local = time.atZone(ZoneId.systemDefault());
        return (local.toLocalDate().equals(LocalDate.now(local.getZone())) ? CLOCK : DAY).format(local);
    }

    /** In UTC, so that it can go into a report as it is. */
    public static String exact(Instant time) {
        return EXACT.format(time.atOffset(ZoneOffset.UTC));
    }
}
