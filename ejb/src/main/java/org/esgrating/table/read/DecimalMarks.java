package org.esgrating.table.read;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the numbers of a table show about its decimal mark, which settles those such as 1,234. */
final class DecimalMarks {
    private boolean comma;
    private boolean point;
    private boolean pointGroups;
    private boolean commaSeparated;

    void learnFrom(String text) {
        if (text.indexOf(',') < 0 && text.indexOf('.') < 0) {
            return;
        }
        NumberText number = NumberText.parse(text);
        if (number != null && !number.isAmbiguous()) {
            comma |= number.decimalMark() == ',' || number.groupMark() == '.';
            point |= number.decimalMark() == '.' || number.groupMark() == ',';
            pointGroups |= number.groupMark() == '.';
        }
    }

    /** The user's word overrides the evidence. With neither, a comma-separated file has decimal points. */
    void settle(@Nullable Character stated, char separator) {
        if (stated != null) {
            comma = stated == ',';
            point = !comma;
            pointGroups = comma;
        }
        commaSeparated = separator == ',';
    }

    /** Whether the only mark of an ambiguous number is a decimal one; empty if nothing settles it. */
    Optional<Boolean> isDecimal(char mark) {
        if (comma == point) {
            return !comma && mark == '.' && commaSeparated ? Optional.of(true) : Optional.empty();
        }
        if (mark == ',') {
            return Optional.of(comma);
        }
        // Among decimal commas, 1.234 is more often a slip of the hand than a thousand.
        return point || pointGroups ? Optional.of(point) : Optional.empty();
    }
}
