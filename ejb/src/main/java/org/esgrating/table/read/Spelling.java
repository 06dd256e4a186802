package org.esgrating.table.read;

import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.esgrating.names.SameWords;

/** Makes the many ways to type one word equal. */
public final class Spelling {
    private static final Set<String> NO_DATA = SameWords.foldAll(
            "-", "--", "---", "н/д", "н.д.", "н.д", "нд", "нет данных", "na", "n/a", "n.a.", "no data");
    private static final int LONGEST_NO_DATA = 12;

    // Dots or a dash, perhaps with a footnote. A dash right before a digit is a minus.
    private static final Pattern DOTS = Pattern.compile("(\\.{2,}|-(?!\\d)) ?(\\(?\\d{1,2}(,\\d)?\\)|\\d|\\*+)?");

    private Spelling() {}

    /** See {@link SameWords#fold}. */
    public static String fold(String text) {
        return SameWords.fold(text);
    }

    /** The id in a text such as {@code Population [population]}, which is how templates head their columns. */
    public static Optional<String> bracketed(String text) {
        int open = text.lastIndexOf('[');
        return open >= 0 && text.endsWith("]")
                ? Optional.of(text.substring(open + 1, text.length() - 1))
                : Optional.empty();
    }

    static boolean meansNoData(String text) {
        if (text.isEmpty() || text.length() > LONGEST_NO_DATA || Character.isDigit(text.charAt(0))) {
            return text.isEmpty();
        }
        if (Character.isLetter(text.charAt(0))) {
            return "нНnN".indexOf(text.charAt(0)) >= 0 && NO_DATA.contains(fold(text));
        }
        // Quotation marks stay: between dashes they mean "the same as above".
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[\\p{Pd}−]", "-");
        return NO_DATA.contains(plain) || (DOTS.matcher(plain).matches() && !plain.matches("- \\d"));
    }

    /** Unlike {@link String#strip}, it also takes off non-breaking spaces and direction marks. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isInvisible(text.charAt(from))) {
            from++;
        }
        while (to > from && isInvisible(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    static boolean isInvisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    static boolean isDash(char c) {
        return c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION;
    }
}
