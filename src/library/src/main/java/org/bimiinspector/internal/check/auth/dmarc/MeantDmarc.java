package org.bimiinspector.internal.check.auth.dmarc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.base.MeantTags;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.base.TagList;
import org.bimiinspector.internal.rule.AuthRule;
import org.bimiinspector.internal.rule.Exhibit;
import org.bimiinspector.internal.rule.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The DMARC record that the owner of a name meant to publish. Of two records or two values, the stricter one counts.
 *
 * @param tags valid names and values in the owner's order, without the version; p= comes first
 * @param slips each mistake, as a phrase
 */
public record MeantDmarc(Map<String, String> tags, List<String> slips) {
    public static final String VERSION = "DMARC1";

    /** From the mildest to the strictest. */
    private static final List<String> POLICIES = List.of("none", "quarantine", "reject");

    private static final Set<String> LONG_TAGS = Set.of("pct", "rua", "ruf", "adkim", "aspf", "psd");
    private static final Set<String> TAGS =
            Set.of("p", "sp", "np", "t", "fo", "rf", "ri", "pct", "rua", "ruf", "adkim", "aspf", "psd");
    private static final Pattern UNMISTAKABLE = Pattern.compile("(?i)ru[af]=mailto:"
            + "|(?:[sn]?p=(?:none|quarantine|reject)|(?:pct|ri)=\\d+%?|a(?:dkim|spf)=[rs]|fo=[01ds:]+|rf=afrf|(?:psd|t)=[ynu])"
            + "(?=\\W?(?:$|[a-z]{1,5}=))");
    private static final Pattern POLICY_AT_END = Pattern.compile("(?s)(.{0,3}?)(?:none|quarantine|reject)");
    private static final Pattern SIGN = Pattern.compile("(?i)\\bp ?= ?(?:none|quarantine|reject)|\\brua ?=");
    private static final Pattern CAPITAL_V = Pattern.compile("^\\s*V");
    private static final Pattern NO_LETTER = Pattern.compile("[^a-z]");
    private static final Pattern SPACED_COMMA = Pattern.compile(" ?, ?");
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://[!-~]+");
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(?:mail ?to ?[:=]?/{0,2} ?)?<?([!#-+\\--9=?A-~]{1,64}+@[\\w.-]++(?:!\\d+[kmgt]?)?)>?");

    /** Whether a TXT record at a _dmarc name was meant for DMARC. */
    public static boolean isAttempt(String text) {
        return DmarcRecord.isDmarc(text)
                || MeantTags.mentions(text, VERSION)
                || SIGN.matcher(text).find();
    }

    /** Adds a warning for each record at this name that has mistakes. */
    public static void explain(String name, List<String> texts, Trace trace) {
        for (String text : texts) {
            List<String> slips = isAttempt(text) ? read(List.of(text)).slips() : List.of();
            if (!slips.isEmpty()) {
                String opening = DmarcRecord.isDmarc(text)
                        ? "The DMARC record at " + name + " has " + (slips.size() == 1 ? "a mistake: " : "mistakes: ")
                        : "Receivers discard the record at " + name + ": ";
                trace.at(new Exhibit.Dns(name, List.of(text)))
                        .warn(
                                AuthRule.DMARC_RECORD,
                                opening + String.join("; ", slips.subList(0, Math.min(slips.size(), 8))) + ".");
            }
        }
    }

    /** The record as receivers read it, if these TXT records hold exactly one. */
    public static @Nullable DmarcRecord asReceived(DomainName domain, List<String> texts) {
        List<String> records = texts.stream().filter(DmarcRecord::isDmarc).toList();
        return records.size() == 1 ? DmarcRecord.parse(domain, records.get(0)) : null;
    }

    public static MeantDmarc read(List<String> texts) {
        Map<String, String> tags = new LinkedHashMap<>();
        List<String> slips = new ArrayList<>();
        tags.put("p", "none");
        for (String text : texts) {
            MeantTags meant = MeantTags.read(CAPITAL_V.matcher(text).replaceFirst("v"), VERSION, TAGS, UNMISTAKABLE);
            slips.addAll(meant.slips());
            Set<String> seen = new HashSet<>();
            String previous = "";
            for (TagList.Tag tag : meant.tags()) {
                String name = nameOf(tag, previous, slips);
                String value = name.isEmpty() ? null : valueOf(name, tag.value(), slips);
                if (!seen.add(name) && !tag.name().isEmpty()) {
                    slips.add(SafeText.excerpt(name) + "= is repeated");
                }
                if (value != null) {
                    tags.merge(name, value, (first, second) -> stricter(name, first, second));
                }
                previous = name;
            }
            if (!seen.contains("p")) {
                slips.add("it has no policy (p=)");
            }
        }
        return new MeantDmarc(Collections.unmodifiableMap(tags), List.copyOf(slips));
    }

    /** Empty for text that cannot be placed. */
    private static String nameOf(TagList.Tag tag, String previous, List<String> slips) {
        String name = Spelling.lower(tag.name());
        if (TAGS.contains(name)) {
            return name;
        }
        if (name.isEmpty() && tag.value().contains("@") && previous.startsWith("ru")) {
            slips.add("the addresses in " + previous + "= must have commas between them, not semicolons");
            return previous;
        }
        if (name.isEmpty() && previous.equals("fo") && tag.value().matches("[01ds]")) {
            slips.add("the values in fo= must have colons between them, not semicolons");
            return previous;
        }
        Matcher policy = POLICY_AT_END.matcher(Spelling.lower(tag.value()));
        String meant = policy.matches()
                ? policyTag(name + policy.group(1))
                : tag.value().contains("@")
                        ? (name.contains("f") ? "ruf" : "rua")
                        : MeantTags.nearest(name, LONG_TAGS, 1).orElse(null);
        if (meant != null) {
            slips.add(
                    name.isEmpty()
                            ? meant + "= is missing before " + SafeText.excerpt(tag.value())
                            : SafeText.excerpt(tag.name()) + "= should be " + meant + "=");
            return meant;
        }
        if (name.equals("v") || !MeantTags.isWritable(tag)) {
            slips.add("\"" + SafeText.excerpt(name.isEmpty() ? tag.value() : name + "=" + tag.value())
                    + "\" does not belong in it");
            return "";
        }
        return name;
    }

    private static String policyTag(String mistyped) {
        return mistyped.startsWith("s") || mistyped.equals("ps") ? "sp" : mistyped.startsWith("n") ? "np" : "p";
    }

    private static @Nullable String valueOf(String name, String typed, List<String> slips) {
        String word = Spelling.lower(typed);
        String value = switch (name) {
            case "p", "sp", "np" ->
                MeantTags.nearest(NO_LETTER.matcher(word).replaceAll(""), POLICIES, 2)
                        .or(() -> POLICIES.stream().filter(word::contains).reduce((milder, stricter) -> stricter))
                        .orElse(null);
            case "pct" ->
                word.matches("\\d{1,3}(?:\\.0*)? ?%?")
                        ? Integer.toString(Math.min(100, Integer.parseInt(word.split("\\D", 2)[0])))
                        : null;
            case "adkim", "aspf" -> initial(word, "rs");
            case "t" -> initial(word, "yn");
            case "psd" -> initial(word, "ynu");
            case "rua", "ruf" -> addresses(typed);
            default -> MeantTags.isWritable(new TagList.Tag(name, typed)) ? typed : null;
        };
        String quoted = SafeText.excerpt(name + "=" + typed);
        if (value == null) {
            slips.add(quoted + " is not a valid value");
        } else if (!Spelling.lower(value).equals(SPACED_COMMA.matcher(word).replaceAll(","))) {
            slips.add(quoted + " should be written " + SafeText.excerpt(name + "=" + value));
        }
        return value;
    }

    private static @Nullable String initial(String word, String letters) {
        return !word.isEmpty() && letters.indexOf(word.charAt(0)) >= 0 ? word.substring(0, 1) : null;
    }

    private static @Nullable String addresses(String typed) {
        List<String> uris = new ArrayList<>();
        for (String item : TagList.itemsOf(typed, ',')) {
            if (WEB_ADDRESS.matcher(item).matches()) {
                uris.add(item);
            } else {
                ADDRESS.matcher(item).results().forEach(address -> uris.add("mailto:" + address.group(1)));
            }
        }
        return uris.isEmpty() ? null : String.join(",", uris);
    }

    private static String stricter(String name, String first, String second) {
        return switch (name) {
            case "p", "sp", "np" -> POLICIES.indexOf(second) > POLICIES.indexOf(first) ? second : first;
            case "pct" -> Integer.parseInt(second) > Integer.parseInt(first) ? second : first;
            case "t" -> second.equals("n") ? second : first;
            case "adkim", "aspf" -> second.equals("s") ? second : first;
            case "rua", "ruf" -> String.join(",", new LinkedHashSet<>(TagList.itemsOf(first + "," + second, ',')));
            case "fo" -> String.join(":", new LinkedHashSet<>(TagList.itemsOf(first + ":" + second, ':')));
            default -> first;
        };
    }
}
