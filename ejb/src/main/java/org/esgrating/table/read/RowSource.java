package org.esgrating.table.read;

import java.time.LocalDate;
import java.util.function.Predicate;

/** Rows that can be read from the start any number of times. */
interface RowSource {
    /** Gives each row that is not empty to the visitor, for as long as it returns true. */
    void scan(Predicate<Row> visitor);

    /** The separator of a CSV, or 0. */
    default char separator() {
        return 0;
    }

    /** The day that a date's serial number counts from. */
    default LocalDate epoch() {
        return DateText.EPOCH_1900;
    }
}
