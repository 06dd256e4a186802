package org.esgrating.register.statistics;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** Where the ratings that were active on one day stood on a later one: a row for each grade, best first. */
public record Transitions(String methodology, LocalDate from, LocalDate to, List<Row> rows) {

    /**
     * The ratings that started at one grade.
     *
     * @param grades how many ended active at each grade; every row has the same keys
     * @param withdrawn those that ended withdrawn on any ground, expiry included
     */
    @SchemaName("TransitionRow")
    public record Row(
            String grade,
            @Hidden Map<String, Long> grades,
            @Hidden long suspended,
            @Hidden long withdrawn) {

        @Shown("grades")
        public List<Cell> toGrades() {
            return grades.entrySet().stream()
                    .map(each -> cell(each.getKey(), each.getValue()))
                    .toList();
        }

        @Shown("suspended")
        public Cell toSuspended() {
            return cell(null, suspended);
        }

        @Shown("withdrawn")
        public GradeCount toWithdrawn() {
            return new GradeCount(null, withdrawn, share(withdrawn));
        }

        private Cell cell(@Nullable String to, long count) {
            return new Cell(new GradeCount(to, count, share(count)), shareWithoutWithdrawn(count));
        }

        @Shown("count")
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

    @SchemaName("TransitionCell")
    public record Cell(@Inline GradeCount ofAll, @Nullable Rational shareWithoutWithdrawn) {}

    static @Nullable Rational fraction(long part, long whole) {
        return whole == 0 ? null : Rational.of(part, whole);
    }
}
