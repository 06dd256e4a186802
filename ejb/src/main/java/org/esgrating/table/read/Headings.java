package org.esgrating.table.read;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.esgrating.scoring.Text;

/** The column headings that a caller knows. They tell the header from titles, and the table's sheet from others. */
public interface Headings {
    /** Whether a cell with this text heads a known column. */
    boolean knows(String heading);

    /** Whether the column is evidence of the file's decimal mark. A column of keys such as 1.1 is not. */
    boolean holdsNumbers(String heading);

    /** The expected columns in words, for the message about a file that has none of them. */
    Text expected();

    /** Fixed headings, in any letter case and spacing. */
    static Headings of(Collection<String> ofTexts, Collection<String> ofNumbers, Text expected) {
        Set<String> texts = ofTexts.stream().map(Spelling::fold).collect(Collectors.toSet());
        Set<String> numbers = ofNumbers.stream().map(Spelling::fold).collect(Collectors.toSet());
        return new Headings() {
            @Override
            public boolean knows(String heading) {
                return isAmong(texts, heading) || isAmong(numbers, heading);
            }

            @Override
            public boolean holdsNumbers(String heading) {
                return isAmong(numbers, heading);
            }

            @Override
            public Text expected() {
                return expected;
            }
        };
    }

    private static boolean isAmong(Set<String> folded, String heading) {
        return folded.contains(Spelling.fold(Spelling.bracketed(heading).orElse(heading)));
    }
}
