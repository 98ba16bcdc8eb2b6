package org.bimiinspector.internal.base;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The spelling of enum constants in JSON, flags and headers: {@code SELF_ASSERTED} is {@code self-asserted}. */
public final class Spelling {
    private static final ClassValue<String[]> SPELLINGS = new ClassValue<>() {
        @Override
        protected String[] computeValue(Class<?> type) {
            Object[] constants = (type.isEnum() ? type : type.getSuperclass()).getEnumConstants();
            String[] words = new String[constants.length];
            for (int at = 0; at < words.length; at++) {
                words[at] = lower(((Enum<?>) constants[at]).name()).replace('_', '-');
            }
            return words;
        }
    };

    private static final ClassValue<Map<String, Enum<?>>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Enum<?>> computeValue(Class<?> type) {
            Map<String, Enum<?>> byWord = new HashMap<>();
            for (Object constant : type.getEnumConstants()) {
                byWord.put(of((Enum<?>) constant), (Enum<?>) constant);
            }
            return byWord;
        }
    };

    private Spelling() {}

    // getDeclaringClass calls into the JVM, and SPELLINGS copes with a constant's own class.
    @SuppressWarnings("GetClassOnEnum")
    public static String of(Enum<?> constant) {
        return SPELLINGS.get(constant.getClass())[constant.ordinal()];
    }

    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String word) {
        return constant(type, word).map(type::cast);
    }

    /** The same, for an enum that is known only at run time. */
    static Optional<Enum<?>> constant(Class<?> type, String word) {
        return Optional.ofNullable(CONSTANTS.get(type).get(lower(word)));
    }

    /** Lower case for protocol text: ASCII letters only, so that no other character can turn into one. */
    public static String lower(String text) {
        for (int first = 0; first < text.length(); first++) {
            if (isUpper(text.charAt(first))) {
                char[] letters = text.toCharArray();
                for (int i = first; i < letters.length; i++) {
                    letters[i] = isUpper(letters[i]) ? (char) (letters[i] + 'a' - 'A') : letters[i];
                }
                return new String(letters);
            }
        }
        return text;
    }

    /** "1 message", "2,000 messages". */
    public static String count(long number, String noun) {
        StringBuilder digits = new StringBuilder().append(number); // String.format would load the locale data
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits + " " + noun + (number == 1 ? "" : "s");
    }

    private static boolean isUpper(char c) {
        return c >= 'A' && c <= 'Z';
    }
}
