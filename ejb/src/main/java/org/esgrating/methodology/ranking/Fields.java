package org.esgrating.methodology.ranking;

import org.esgrating.names.SameWords;
import org.jspecify.annotations.Nullable;

/** The text fields that name a company in a cohort. */
public final class Fields {
    public static final int LONGEST_KEY = 200;
    public static final int LONGEST_NAME = 500;

    private Fields() {}

    /** The text without outer spaces, non-breaking ones included; empty if there is none. */
    public static String trimmed(@Nullable String text) {
        if (text == null) {
            return "";
        }
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The form in which two spellings of one industry are equal. */
    public static String industry(String written) {
        return SameWords.fold(written);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
