package org.esgrating.names;

import java.text.Normalizer;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one rule by which two spellings of an industry, a tier, an option or a heading are the same words. */
public final class SameWords {
    private static final char DROPPED = ' ';
    private static final char UNTABLED = 0;

    // A table's every cell may be folded, so the usual characters are looked up.
    private static final char[] FOLDED = new char['ѐ' + 2];

    static {
        for (char c = ' '; c < FOLDED.length; c++) {
            if (c <= '~' || c >= 'Ё') {
                String folded = Letters.fold(String.valueOf(c));
                FOLDED[c] = folded.isEmpty() ? DROPPED : folded.charAt(0);
            }
        }
    }

    private SameWords() {}

    /**
     * The form in which two texts are equal if they differ only as two spellings of a name may: in letter case, ё and
     * е, quotes, spaces, kinds of dash, invisible characters, and Latin letters that look like Cyrillic ones.
     */
    public static String fold(String text) {
        char[] folded = new char[text.length()];
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i) < FOLDED.length ? FOLDED[text.charAt(i)] : UNTABLED;
            if (c == UNTABLED) {
                // Composed first, since an accent that stands alone is dropped as a stress mark.
                return Letters.fold(Normalizer.normalize(text, Normalizer.Form.NFC))
                        .replace(" ", "");
            }
            if (c != DROPPED) {
                folded[length++] = c;
            }
        }
        return new String(folded, 0, length);
    }

    public static Set<String> foldAll(String... texts) {
        return Stream.of(texts).map(SameWords::fold).collect(Collectors.toUnmodifiableSet());
    }
}
