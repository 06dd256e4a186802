package org.esgrating.register.worklist;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * A methodology that must be reviewed, and why.
 *
 * @param lastReviewed the last recorded review, or the date of the edition if that is later
 * @param overdue whether the months that the methodology allows have passed since then
 * @param quarters those with more deviations than it allows, the last of which no review has seen
 */
public record ReviewDue(String methodology, @Nullable LocalDate lastReviewed, boolean overdue, List<Quarter> quarters) {

    /** A calendar quarter, by its first day. */
    @SchemaName("DeviationQuarter")
    public record Quarter(LocalDate start, long deviations) {}
}
