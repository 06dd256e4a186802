package org.esgrating.register.statistics;

import java.time.LocalDate;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.jspecify.annotations.Nullable;

/**
 * How many ratings of a methodology had each grade on a day.
 *
 * @param grades the active ratings over the whole scale, best first
 * @param withdrawn those withdrawn on any ground but expiry
 */
public record Distribution(
        String methodology, LocalDate asOf, Map<String, Long> grades, long suspended, long expired, long withdrawn) {

    public long active() {
        return grades.values().stream().mapToLong(Long::longValue).sum();
    }

    /** A count as a fraction of the active ratings; null if there are none. */
    public @Nullable Rational share(long count) {
        return Transitions.fraction(count, active());
    }
}
