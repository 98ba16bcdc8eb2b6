package org.bimiinspector.internal.base;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The tags that a DNS record's author meant to write, read past the slips of typing and pasting. It serves to explain
 * and to correct a record, and never to accept one.
 *
 * @param tags in the record's order, without the version; a name may be repeated, or empty for text that is no pair
 * @param slips each mistake that was read past, as a phrase
 */
public record MeantTags(List<TagList.Tag> tags, List<String> slips) {
    private static final int MAX_LENGTH = 4096;
    private static final Pattern PAIR = Pattern.compile("(?s)(\\w+)\\s*=(.*)");
    private static final Pattern LOOSE_PAIR = Pattern.compile("(?s)(\\w+)[\\s:]+(.*)");
    private static final Pattern NEXT_PAIR =
            Pattern.compile("(?:, ?| )(?=\\w{1,12} ?=)|(?<=\\.\\w{3,4}) (?=https?://)");

    private static final Pattern VERSION_TAG =
            Pattern.compile("(?i)(?<![\\w/?&.-])(?:v ?[=:] ?([a-z]{3,6})(?: ?\\d(?:\\.\\d)?)?|([a-z]{4,5})1(?= ?;))");

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern LEADING_MARKS = Pattern.compile("^[ ,:.]+");

    private record Cleaning(Pattern found, String replacement, String slip) {
        Cleaning(String found, String replacement, String slip) {
            this(Pattern.compile(found), replacement, slip);
        }
    }

    private static final List<Cleaning> CLEANINGS = List.of(
            new Cleaning(
                    "[\\p{Z}&&[^ ]]",
                    " ",
                    "it holds a no-break space, which looks like a space but is another character"),
            new Cleaning("[\\p{Cf}\\p{Cc}&&[^\\t]]", "", "it holds an invisible character or a line break"),
            new Cleaning(
                    "\" ?\"|[\"\u201c\u201d\u201e\u2018\u2019]|^'|'$",
                    "",
                    "it holds quotation marks, which are not part of a record's value"),
            new Cleaning("&(?:quot|nbsp|#34|#160);", "", "it holds a web page's code for a quotation mark or a space"),
            new Cleaning("\uff1d", "=", "it has a full-width equals sign in place of a plain one"),
            new Cleaning("\\\\+;", ";", "it has a backslash before a semicolon"),
            new Cleaning("\uff1b", ";", "it has a full-width semicolon in place of a plain one"),
            new Cleaning(";(?:\\s*+;)++", ";", "it has two semicolons in a row"));

    /**
     * Reads any text at all.
     *
     * @param text a TXT record, one char a byte, or typed text
     * @param version such as {@code DMARC1}
     * @param known the names of the protocol's tags
     * @param unmistakable a tag with the start of its value, which is a new tag even in the middle of another's value
     */
    public static MeantTags read(String text, String version, Set<String> known, Pattern unmistakable) {
        List<String> slips = new ArrayList<>();
        String clean = readable(text.substring(0, Math.min(text.length(), MAX_LENGTH)));
        for (Cleaning cleaning : CLEANINGS) {
            Matcher found = cleaning.found().matcher(clean);
            if (found.find()) {
                slips.add(cleaning.slip());
                clean = found.replaceAll(cleaning.replacement());
            }
        }
        List<TagList.Tag> tags = new ArrayList<>();
        for (String part : withoutVersion(SPACES.matcher(clean).replaceAll(" "), version, slips)
                .split(";", -1)) {
            List<String> pairs = new ArrayList<>();
            for (String pair : NEXT_PAIR.split(part.strip())) {
                pairs.addAll(pulledApart(pair, unmistakable));
            }
            for (int i = 0; i < pairs.size(); i++) {
                String pair = pairs.get(i).strip();
                if (i > 0) {
                    slips.add("a semicolon is missing before " + SafeText.excerpt(pair.replaceFirst("=.*", "=")));
                }
                if (!pair.isEmpty()) {
                    tags.add(tagOf(pair, known, slips));
                }
            }
        }
        return new MeantTags(List.copyOf(tags), List.copyOf(new LinkedHashSet<>(slips)));
    }

    /** Whether the text holds something like this version tag, however it is mistyped. */
    public static boolean mentions(String text, String version) {
        return versionIn(readable(text).replace('\u00a0', ' '), version) != null;
    }

    /** A TXT record's bytes as the text that was typed, if they are UTF-8. */
    public static String readable(String record) {
        byte[] bytes = record.getBytes(StandardCharsets.ISO_8859_1);
        String decoded = new String(bytes, StandardCharsets.UTF_8);
        boolean oneCharAByte = record.equals(new String(bytes, StandardCharsets.ISO_8859_1));
        return oneCharAByte && !decoded.contains("\ufffd") ? decoded : record;
    }

    /** The one candidate that is nearest to a word, within this many slips of a finger. */
    public static Optional<String> nearest(String word, Collection<String> candidates, int slips) {
        if (candidates.contains(word)) {
            return Optional.of(word);
        }
        for (int allowed = 1; allowed <= slips; allowed++) {
            int limit = allowed;
            List<String> near = candidates.stream()
                    .filter(candidate -> isWithin(word, candidate, limit))
                    .toList();
            if (!near.isEmpty()) {
                return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** A record's text, as it should be published. */
    public static String write(String version, Map<String, String> tags) {
        StringBuilder text = new StringBuilder("v=" + version);
        tags.forEach((name, value) -> text.append("; ").append(name).append('=').append(value));
        return text.toString();
    }

    /** Whether a tag can be written back as it is. */
    public static boolean isWritable(TagList.Tag tag) {
        return tag.name().matches("[A-Za-z]\\w*") && tag.value().chars().allMatch(c -> c >= ' ' && c < 0x7f);
    }

    /** DNS joins a record's quoted strings with nothing between them, so tags that were typed apart can run together. */
    private static List<String> pulledApart(String text, Pattern unmistakable) {
        List<String> pairs = new ArrayList<>();
        Matcher next = unmistakable.matcher(text);
        int query = text.contains("?") ? text.indexOf('?') : text.length(); // a URL's own pairs start here
        int start = 0;
        for (int equals = text.indexOf('=');
                equals >= 0 && equals + 2 < text.length() && next.find(equals + 2) && next.start() < query;
                equals = text.indexOf('=', start)) {
            pairs.add(text.substring(start, next.start()).replaceFirst("[:.|]$", ""));
            start = next.start();
        }
        pairs.add(text.substring(start));
        return pairs;
    }

    private static String withoutVersion(String text, String version, List<String> slips) {
        MatchResult found = versionIn(text, version);
        if (found == null) {
            slips.add("it does not start with v=" + version);
            return text;
        }
        String before = text.substring(0, found.start());
        String after = text.substring(found.end());
        if (!found.group().replace(" ", "").equals("v=" + version)) {
            slips.add("it says \"" + found.group() + "\", and must say exactly \"v=" + version + "\"");
        }
        if (!before.isBlank()) {
            slips.add("v=" + version + " must come first");
        }
        if (!after.isBlank() && !after.strip().startsWith(";")) {
            slips.add("a semicolon is missing after v=" + version);
        }
        return (before.contains("=") ? before : "") + ";"
                + LEADING_MARKS.matcher(after).replaceFirst("");
    }

    private static @Nullable MatchResult versionIn(String text, String version) {
        Matcher tag = VERSION_TAG.matcher(text);
        String word = Spelling.lower(version.substring(0, version.length() - 1));
        while (tag.find()) {
            if (isWithin(Spelling.lower(tag.group(tag.group(1) == null ? 2 : 1)), word, 1)) {
                return tag.toMatchResult();
            }
        }
        return null;
    }

    /** Text that is no pair comes back with an empty name, for the protocol to make sense of. */
    private static TagList.Tag tagOf(String text, Set<String> known, List<String> slips) {
        Matcher pair = PAIR.matcher(text);
        if (!pair.matches()) {
            pair = LOOSE_PAIR.matcher(text);
            if (!pair.matches() || !known.contains(Spelling.lower(pair.group(1)))) {
                return new TagList.Tag("", text);
            }
            slips.add("an equals sign is missing after " + pair.group(1));
        }
        return new TagList.Tag(pair.group(1), pair.group(2).strip());
    }

    /** A slip adds, drops or changes a letter, or swaps two. */
    private static boolean isWithin(String a, String b, int slips) {
        int same = 0;
        while (same < a.length() && same < b.length() && a.charAt(same) == b.charAt(same)) {
            same++;
        }
        String x = a.substring(same);
        String y = b.substring(same);
        if (x.isEmpty() || y.isEmpty() || slips == 0) {
            return x.length() + y.length() <= slips;
        }
        boolean swapped = x.length() > 1 && y.length() > 1 && x.charAt(0) == y.charAt(1) && x.charAt(1) == y.charAt(0);
        return isWithin(x.substring(1), y, slips - 1)
                || isWithin(x, y.substring(1), slips - 1)
                || isWithin(x.substring(1), y.substring(1), slips - 1)
                || (swapped && isWithin(x.substring(2), y.substring(2), slips - 1));
    }
}
