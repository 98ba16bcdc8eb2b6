package org.bimiinspector.base;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A list of {@code tag=value} pairs (RFC 6376 3.2), as in DKIM, DMARC and BIMI records and headers. Parsing keeps every
 * readable tag, so that a faulty list can still be explained.
 *
 * @param fault the first thing wrong with the list, as a phrase
 */
public record TagList(List<Tag> tags, @Nullable String fault) {
    private static final int MAX_TAGS = 200;

    public record Tag(String name, String value) {}

    /** Tag names keep their letter case, as in DKIM and in BIMI records. */
    public static TagList parse(String text) {
        return parse(text, false);
    }

    /** Tag names are read in lower case, as in DMARC records and BIMI headers. */
    public static TagList parseAnyCase(String text) {
        return parse(text, true);
    }

    private static TagList parse(String text, boolean anyCase) {
        List<Tag> tags = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        String fault = null;
        for (int start = 0, end; start < text.length(); start = end + 1) {
            if (tags.size() == MAX_TAGS) {
                return new TagList(List.copyOf(tags), "it has more than " + MAX_TAGS + " tags");
            }
            end = text.indexOf(';', start);
            end = end < 0 ? text.length() : end;
            String pair = text.substring(start, end).trim();
            int equals = pair.indexOf('=');
            String name = equals < 0 ? "" : pair.substring(0, equals).trim();
            name = anyCase ? Words.lower(name) : name;
            String problem = null;
            if (pair.isEmpty()) {
                problem = end < text.length() ? "a semicolon has no tag before it" : null;
            } else if (!isName(name)) {
                problem = "\"" + SafeText.excerpt(pair) + "\" is not a tag=value pair";
            } else {
                tags.add(new Tag(name, pair.substring(equals + 1).trim()));
                problem = seen.add(name) ? null : "the tag " + SafeText.excerpt(name) + "= is repeated";
            }
            fault = fault == null ? problem : fault;
        }
        return new TagList(List.copyOf(tags), fault);
    }

    /** The first value of a tag, or null if the tag is absent. */
    public @Nullable String get(String name) {
        for (Tag tag : tags) {
            if (tag.name().equals(name)) {
                return tag.value();
            }
        }
        return null;
    }

    public String get(String name, String fallback) {
        String value = get(name);
        return value == null ? fallback : value;
    }

    /** The items of a value such as {@code h=from:to}, trimmed; none if the tag is absent or empty. */
    public List<String> items(String name, char separator) {
        String value = get(name, "");
        List<String> items = new ArrayList<>();
        for (int start = 0, end; start <= value.length() && !value.isEmpty(); start = end + 1) {
            end = value.indexOf(separator, start);
            end = end < 0 ? value.length() : end;
            items.add(value.substring(start, end).trim());
        }
        return items;
    }

    /** Whether the first tag is {@code v} with this value, in any letter case. */
    public boolean hasVersion(String version) {
        return !tags.isEmpty()
                && tags.get(0).name().equals("v")
                && Words.lower(tags.get(0).value()).equals(Words.lower(version));
    }

    private static boolean isName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (!letter && (i == 0 || !((c >= '0' && c <= '9') || c == '_'))) {
                return false;
            }
        }
        return !name.isEmpty();
    }
}
