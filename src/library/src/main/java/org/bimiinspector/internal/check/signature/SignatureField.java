package org.bimiinspector.internal.check.signature;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.base.FoldedBase64;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.base.TagList;
import org.bimiinspector.internal.message.HeaderKeys;
import org.jspecify.annotations.Nullable;

/**
 * The tags of a well-formed signature header (RFC 6376 3.5).
 *
 * @param signedNames h=, in lower case
 * @param length l=, or {@link BodyHashes#WHOLE}
 */
public record SignatureField(
        Algorithm algorithm,
        DomainName domain,
        DomainName selector,
        Canonicalization headerForm,
        Canonicalization bodyForm,
        List<String> signedNames,
        @Nullable Bytes bodyHash,
        long length,
        Bytes signature,
        @Nullable Instant signedAt,
        @Nullable Instant expires) {
    private static final Duration CLOCK_GRACE = Duration.ofMinutes(5);
    private static final int MAX_NAMES_LENGTH = 8000;
    private static final long LATEST_SECOND = 999_999_999_999L;

    /** Reads the tags. The exception's message is a phrase that says what is wrong. */
    public static SignatureField parse(SignatureKind kind, TagList tags) throws BadInputException {
        if (tags.fault() != null) {
            throw new BadInputException(tags.fault());
        }
        for (String required : kind.requiredTags()) {
            if (tags.get(required) == null) {
                throw new BadInputException("it has no " + required + "= tag");
            }
        }
        // ARC seals are always relaxed, and ARC's own test suite reads a missing c= that way too.
        String forms = tags.get("c", kind == SignatureKind.ARC_MESSAGE ? "relaxed/relaxed" : "simple");
        forms = kind == SignatureKind.ARC_SEAL ? "relaxed" : forms;
        int slash = forms.indexOf('/');
        String names = tags.get("h", "");
        if (names.length() > MAX_NAMES_LENGTH) {
            throw new BadInputException("h= is longer than " + Limits.describe(MAX_NAMES_LENGTH));
        }

        return new SignatureField(
                valid(Spelling.parse(Algorithm.class, tags.get("a", "rsa-sha256")), tags, "a"),
                valid(DomainName.parse(tags.get("d", "")), tags, "d"),
                valid(DomainName.parse(tags.get("s", "")), tags, "s"),
                form(slash < 0 ? forms : forms.substring(0, slash), tags),
                form(slash < 0 ? "simple" : forms.substring(slash + 1), tags),
                names(names),
                tags.get("bh") == null ? null : base64(tags, "bh"),
                tags.get("l") == null ? BodyHashes.WHOLE : number(tags, "l", BodyHashes.WHOLE - 1),
                base64(tags, "b"),
                time(tags, "t"),
                time(tags, "x"));
    }

    public boolean hasExpiredAt(Instant time) {
        return expires != null && time.isAfter(expires.plus(CLOCK_GRACE));
    }

    public boolean isDatedAfter(Instant time) {
        return signedAt != null && signedAt.minus(CLOCK_GRACE).isAfter(time);
    }

    private static List<String> names(String list) {
        List<String> names = new ArrayList<>();
        for (String name : TagList.itemsOf(list, ':')) {
            if (!name.isEmpty()) {
                names.add(HeaderKeys.of(name));
            }
        }
        return Collections.unmodifiableList(names);
    }

    private static Canonicalization form(String word, TagList tags) throws BadInputException {
        return valid(Spelling.parse(Canonicalization.class, word.trim()), tags, "c");
    }

    private static Bytes base64(TagList tags, String name) throws BadInputException {
        Bytes bytes = FoldedBase64.decode(tags.get(name, "")).orElse(Bytes.EMPTY);
        if (bytes.length() == 0) {
            throw new BadInputException(name + "= is not base64");
        }
        return bytes;
    }

    private static <T> T valid(Optional<T> value, TagList tags, String name) throws BadInputException {
        if (value.isEmpty()) {
            throw invalid(tags, name);
        }
        return value.get();
    }

    private static @Nullable Instant time(TagList tags, String name) throws BadInputException {
        return tags.get(name) == null ? null : Instant.ofEpochSecond(number(tags, name, LATEST_SECOND));
    }

    private static long number(TagList tags, String name, long ceiling) throws BadInputException {
        String digits = tags.get(name, "");
        if (digits.isEmpty() || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw invalid(tags, name);
        }
        try {
            return Math.min(Long.parseLong(digits), ceiling);
        } catch (NumberFormatException tooLong) {
            return ceiling;
        }
    }

    private static BadInputException invalid(TagList tags, String name) {
        return new BadInputException(name + "=" + SafeText.excerpt(tags.get(name, "")) + " is not a valid value");
    }
}
