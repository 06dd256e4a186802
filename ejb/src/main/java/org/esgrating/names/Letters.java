package org.esgrating.names;

import java.text.Normalizer;
import java.util.Locale;

/** Folds the characters that readers do not tell apart. */
final class Letters {
    // Case is folded first, so a pair belongs here if either its capitals or its small letters look alike.
    private static final String LATIN = "abcehkmoptxy";
    private static final String CYRILLIC = "авсенкмортху";

    private static final String QUOTES = "\"'`´„‚ʼ′″〝〞〟";

    // A stress mark, a joiner, blank fillers and variation selectors: unseen, yet not of the format category.
    private static final String UNSEEN = "\u0301\u034F\u115F\u1160\u2800\uFE0E\uFE0F";

    private Letters() {}

    /** Lower case, Cyrillic for its Latin twins, one kind of dash, and one space for each run of spaces and quotes. */
    static String fold(String text) {
        StringBuilder seen = new StringBuilder(text.length());
        text.codePoints().filter(Letters::isSeen).forEach(c -> seen.appendCodePoint(isQuote(c) ? ' ' : c));
        StringBuilder folded = new StringBuilder(text.length());
        Normalizer.normalize(seen, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Letters::isSeen)
                .map(Letters::fold)
                .forEach(c -> {
                    if (c != ' ' || (!folded.isEmpty() && folded.charAt(folded.length() - 1) != ' ')) {
                        folded.appendCodePoint(c);
                    }
                });
        return folded.toString().strip();
    }

    /** Turns the twins back into Latin where the other letters show that the text was Latin. */
    static String readable(String folded) {
        boolean latin = folded.chars().anyMatch(c -> c >= 'a' && c <= 'z')
                && folded.chars().noneMatch(c -> isCyrillic(c) && CYRILLIC.indexOf(c) < 0);
        if (!latin) {
            return folded;
        }
        StringBuilder readable = new StringBuilder(folded.length());
        folded.codePoints().forEach(c -> readable.appendCodePoint(twin(c, CYRILLIC, LATIN)));
        return readable.toString();
    }

    private static int fold(int c) {
        if (Character.isWhitespace(c) || isQuote(c)) {
            return ' ';
        }
        if (Character.getType(c) == Character.DASH_PUNCTUATION || c == '−') {
            return '-';
        }
        return c == 'ё' || c == 'ë' ? 'е' : twin(c, LATIN, CYRILLIC);
    }

    private static int twin(int c, String from, String to) {
        int place = from.indexOf(c);
        return place < 0 ? c : to.charAt(place);
    }

    private static boolean isCyrillic(int c) {
        return Character.UnicodeScript.of(c) == Character.UnicodeScript.CYRILLIC;
    }

    private static boolean isSeen(int c) {
        return !Character.isIdentifierIgnorable(c) && UNSEEN.indexOf(c) < 0;
    }

    private static boolean isQuote(int c) {
        int type = Character.getType(c);
        return type == Character.INITIAL_QUOTE_PUNCTUATION
                || type == Character.FINAL_QUOTE_PUNCTUATION
                || QUOTES.indexOf(c) >= 0;
    }
}
