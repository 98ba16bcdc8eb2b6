package org.bimiinspector.stamp;

import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Words;
import org.jspecify.annotations.Nullable;

/** {@code policy.indicator-hash}: the last 8 or more hex digits of a logo's SHA-256 (BIMI 7.7). */
record IndicatorHash(String digits) {
    private static final int MIN_DIGITS = 8;

    boolean matches(@Nullable Bytes svg) {
        return svg != null && digits.length() >= MIN_DIGITS && svg.sha256().endsWith(Words.lower(digits));
    }
}
