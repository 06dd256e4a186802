package org.esgrating.register.statistics;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * How many ratings of a methodology had each grade on a day.
 */
public record Distribution(
        String methodology,
        LocalDate asOf,
        @Hidden Map<String, Long> grades,
        long suspended,
        long expired,
        @Doc("On any ground but expiry.") long withdrawn) {

    @Shown("grades")
    @Doc("The active ratings over the whole scale, best first.")
    public List<GradeCount> shares() {
        return grades.entrySet().stream()
                .map(each -> new GradeCount(each.getKey(), each.getValue(), share(each.getValue())))
                .toList();
    }

    @Shown
    public long active() {
        return grades.values().stream().mapToLong(Long::longValue).sum();
    }

    /** A count as a fraction of the active ratings; null if there are none. */
    public @Nullable Rational share(long count) {
        return Transitions.fraction(count, active());
    }
}
