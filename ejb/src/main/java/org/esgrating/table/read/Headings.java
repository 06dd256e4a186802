package org.esgrating.table.read;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;

/** The column headings that a caller knows. They tell the header from titles, and the table's sheet from others. */
public interface Headings {
    /** What a column with exactly this heading holds. */
    Optional<TableField> field(String heading);

    /** All that a user may assign a column to. */
    List<TableField> fields();

    /** The expected columns in words, for the message about a file that has none of them. */
    Text expected();

    /** What a heading such as «ИНН заёмщика» surely holds, if no other column claims to. */
    default Optional<TableField> resembled(String heading) {
        return Optional.empty();
    }

    /** False for a form or a list of votes, which has no totals, and in which a row may well be a lone text. */
    default boolean listsSubjects() {
        return true;
    }

    default boolean knows(String heading) {
        return field(heading).isPresent();
    }

    /** Fixed headings, each of a field of its own. */
    static Headings of(Collection<String> ofTexts, Collection<String> ofNumbers, Text expected) {
        return FixedHeadings.of(
                Stream.concat(
                                ofTexts.stream().map(each -> TableField.of(TableField.Content.LABEL, List.of(each))),
                                ofNumbers.stream().map(each -> TableField.of(TableField.Content.AMOUNT, List.of(each))))
                        .toList(),
                expected);
    }
}
