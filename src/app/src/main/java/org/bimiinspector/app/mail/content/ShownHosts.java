package org.bimiinspector.app.mail.content;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.base.PublicSuffixes;
import org.bimiinspector.internal.base.Spelling;

/** Finds the hosts that a reader would see in a link's text. */
final class ShownHosts {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\u034f\\ufe00-\\ufe0f]");
    private static final Pattern BACKWARDS = Pattern.compile("\\u202e([^\\u202c]*+)");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Z}<>()\"“”]+");
    private static final Pattern URL_START =
            Pattern.compile("(?i)[^/]*?((?:https?|ftp):[/\\\\]|(?<![\\p{L}\\p{N}.@-])www\\.)");
    private static final String NAME_FORM = "[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}.\\-\u3002]*+";
    private static final Pattern NAME = Pattern.compile(NAME_FORM);
    private static final Pattern NAME_OR_ADDRESS = Pattern.compile("(?:[\\w.+=-]{1,64}+@)?(" + NAME_FORM + ")");
    /** As in "Ends today.Shop now", where a space is missing. */
    private static final Pattern NEW_SENTENCE = Pattern.compile("[^.]++\\.(?!Com$|Net$|Org$)\\p{Lu}\\p{Ll}++");
    /** Top-level domains that a reader would take for the ending of a file's name. */
    private static final Set<String> FILE_ENDINGS = Set.of("zip", "mov", "md", "py", "sh", "rs", "java");

    private static final Set<String> RESERVED_ENDINGS = Set.of("example", "test", "invalid");

    /**
     * @param address the mail address that the host is part of, in lower case, or else empty
     * @param cutShort whether an ellipsis follows, so that the host may go on
     */
    record HostInText(String host, String address, boolean cutShort) {}

    private ShownHosts() {}

    static Stream<HostInText> in(String text) {
        String inOrder = BACKWARDS
                .matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(
                        new StringBuilder(run.group(1)).reverse().toString()));
        String seen = Normalizer.normalize(INVISIBLE.matcher(inOrder).replaceAll(""), Normalizer.Form.NFKC);
        return BETWEEN_WORDS.splitAsStream(seen).flatMap(ShownHosts::inWord);
    }

    /** What looks like the host in {@code https://bank.example@evil.example/}, and is only a user name. */
    static Optional<String> decoy(String url) {
        String[] parts = url.split("[/\\\\?#]+", 3);
        return parts.length > 1 && parts[0].endsWith(":") && parts[1].contains("@")
                ? leadingName(UrlHosts.percentDecoded(parts[1]), false)
                : Optional.empty();
    }

    /** The name that a text starts with. Unless it is {@code surelyHost}, it must end as a real domain does. */
    static Optional<String> leadingName(String text, boolean surelyHost) {
        Matcher name = NAME.matcher(text);
        return (name.lookingAt() ? DomainName.parse(withoutLastDots(name.group())) : Optional.<DomainName>empty())
                .filter(domain -> domain.labelCount() > 1 && (surelyHost || endsAsDomainsDo(domain)))
                .map(DomainName::toString);
    }

    private static Stream<HostInText> inWord(String word) {
        Matcher start = URL_START.matcher(word);
        if (start.lookingAt()) {
            String url = Unwrapped.of(word.substring(start.start(1))).url();
            String host = Objects.requireNonNullElse(UrlHosts.of(url), "");
            boolean cutShort = host.endsWith("..");
            return decoy(url).or(() -> leadingName(host, !cutShort)).stream()
                    .map(name -> new HostInText(name, "", cutShort));
        }
        return NAME_OR_ADDRESS.matcher(word.split("[/?#]", 2)[0]).results().flatMap(found -> {
            String name = found.group(1);
            String address = found.start(1) > found.start() ? Spelling.lower(withoutLastDots(found.group())) : "";
            return NEW_SENTENCE.matcher(withoutLastDots(name)).matches()
                    ? Stream.empty()
                    : leadingName(name, false).stream().map(host -> new HostInText(host, address, name.endsWith("..")));
        });
    }

    private static String withoutLastDots(String name) {
        int end = name.length();
        while (end > 0 && name.charAt(end - 1) == '.') {
            end--;
        }
        return name.substring(0, end);
    }

    private static boolean endsAsDomainsDo(DomainName domain) {
        String ending = domain.suffix(1).toString();
        return RESERVED_ENDINGS.contains(ending)
                || (!FILE_ENDINGS.contains(ending)
                        && PublicSuffixes.listed(domain).isPresent());
    }
}
