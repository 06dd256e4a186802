package org.esgrating.table.score;

import java.time.LocalDate;
import org.esgrating.table.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * How a table of subjects is to be scored.
 *
 * @param profile of the subjects that name none
 * @param asOf picks the edition, and is the date of the subjects that name none; today if null
 */
public record TableRequest(
        @Nullable String profile, @Nullable LocalDate asOf, boolean withTrace, ReadOptions options) {
    public static final TableRequest DEFAULT = new TableRequest(null, null, false, ReadOptions.NONE);
}
