package org.esgrating.register.statistics;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.jspecify.annotations.Nullable;

/** Where the ratings that were active on one day stood on a later one: a row for each grade, best first. */
public record Transitions(String methodology, LocalDate from, LocalDate to, List<Row> rows) {

    /**
     * The ratings that started at one grade.
     *
     * @param grades how many ended active at each grade; every row has the same keys
     * @param withdrawn those that ended withdrawn on any ground, expiry included
     */
    public record Row(String grade, Map<String, Long> grades, long suspended, long withdrawn) {

        public long total() {
            return grades.values().stream().mapToLong(Long::longValue).sum() + suspended + withdrawn;
        }

        /** A count as a fraction of the row; null if the row is empty. */
        public @Nullable Rational share(long count) {
            return fraction(count, total());
        }

        /** A count as a fraction of the row's ratings that did not end withdrawn; null if there are none. */
        public @Nullable Rational shareWithoutWithdrawn(long count) {
            return fraction(count, total() - withdrawn);
        }
    }

    static @Nullable Rational fraction(long part, long whole) {
        return whole == 0 ? null : Rational.of(part, whole);
    }
}
