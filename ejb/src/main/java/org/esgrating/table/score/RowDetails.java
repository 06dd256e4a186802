package org.esgrating.table.score;

import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;

/**
 * One row of a table, among the others of its profile.
 *
 * @param row with the trace of its result
 * @param period the row's own year or date; empty if the table has none
 * @param periods all in which the table has this subject, in order
 * @param measures none if the row has errors, or the table is too long to compare
 */
public record RowDetails(ScoredRow row, String period, List<String> periods, List<Measure> measures) {
    /** The most rows that are compared, since each opening of a row scores them all. */
    public static final int MOST_COMPARED = 20_000;

    /** What rows are compared by. */
    public enum Kind {
        SCORE,
        FACTOR,
        /** A number that was given as an answer. Its highest value comes first, whether or not that is the best. */
        FIGURE
    }

    /** The subject's place on one score, factor or figure, in each period in which it answered that. */
    public record Measure(Kind kind, String id, Text label, Map<String, Position> byPeriod) {}

    /**
     * A place, counted from the highest value. Equal values share the places from {@code first} to {@code last}.
     *
     * @param among how many rows of the period answered it
     */
    public record Position(Rational value, int first, int last, int among) {
        static Position alone(Rational value) {
            return new Position(value, 1, 0, 0);
        }

        Position counting(Rational other) {
            int order = other.compareTo(value);
            return new Position(value, first + (order > 0 ? 1 : 0), last + (order >= 0 ? 1 : 0), among + 1);
        }
    }
}
