package org.esgrating.table.read;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes the many ways to type one word equal. */
public final class Spelling {
    private static final Set<String> NO_DATA =
            Set.of("", "...", "..", "-", "--", "н/д", "н.д.", "н.д", "нд", "нетданных", "na", "n/a", "n.a.", "nodata");
    private static final int LONGEST_NO_DATA = 12;

    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(общий итог|итого?|всего|(grand |sub)?total)( (по|for) .{1,100})? ?[:.]?");

    private Spelling() {}

    /** The text without its letter case, spaces, invisible characters, and the differences of ё and of dashes. */
    public static String fold(String text) {
        if (isFolded(text)) {
            return text;
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (!isInvisible(c)) {
                folded.append(isDash(c) ? '-' : c == 'ё' ? 'е' : c);
            }
        }
        return folded.toString();
    }

    /** The id in a text such as {@code Population [population]}, which is how templates head their columns. */
    public static Optional<String> bracketed(String text) {
        int open = text.lastIndexOf('[');
        return open >= 0 && text.endsWith("]")
                ? Optional.of(text.substring(open + 1, text.length() - 1))
                : Optional.empty();
    }

    /** Whether the text is the caption of a row of totals. */
    public static boolean meansTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    static boolean meansNoData(String text) {
        return text.isEmpty()
                || (text.length() <= LONGEST_NO_DATA
                        && !Character.isDigit(text.charAt(0))
                        && NO_DATA.contains(fold(text)));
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

    /** Whether it has only small letters and digits that folding would leave alone, as most cells of a table do. */
    private static boolean isFolded(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < 'a' || c > 'z') && (c < 'а' || c > 'я') && (c < '0' || c > '9') && c != '-') {
                return false;
            }
        }
        return true;
    }

    static boolean isDash(char c) {
        return c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION;
    }
}
