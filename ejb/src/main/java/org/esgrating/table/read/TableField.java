package org.esgrating.table.read;

import java.util.List;
import java.util.function.Predicate;
import org.esgrating.scoring.Text;

/**
 * A field or a question that a column can hold.
 *
 * @param headings all that it is known by, its id first
 * @param identifies for an {@link Content#IDENTIFIER}, whether a cell's text is a valid one
 */
public record TableField(String id, Text label, List<String> headings, Content content, Predicate<String> identifies) {
    /** What its cells hold. It is by these, and not by captions, that rows of data are told from other rows. */
    public enum Content {
        /** A code that can be checked, such as an INN. */
        IDENTIFIER,
        /** The user's own key or name for the row. */
        LABEL,
        /** Something else that describes the row, such as an industry. */
        DETAIL,
        /** An answer that is no number. */
        WORDS,
        /** A number that means nothing when added up, such as a share or a place. */
        FIGURE,
        /** A number that a row of totals adds up. */
        AMOUNT
    }

    /** Its id is the first of the headings, and its Russian label the first that is in Russian. */
    public static TableField of(Content content, List<String> headings) {
        String id = headings.get(0);
        String russian = headings.stream()
                .filter(each -> each.charAt(0) >= 'А')
                .findFirst()
                .orElse(id);
        return new TableField(id, new Text(russian, id), headings, content, text -> false);
    }

    public static TableField identifier(List<String> headings, Predicate<String> identifies) {
        TableField plain = of(Content.IDENTIFIER, headings);
        return new TableField(plain.id, plain.label, headings, plain.content, identifies);
    }

    public TableField labelled(Text other) {
        return new TableField(id, other, headings, content, identifies);
    }

    public boolean holdsNumbers() {
        return content == Content.FIGURE || content == Content.AMOUNT;
    }
}
