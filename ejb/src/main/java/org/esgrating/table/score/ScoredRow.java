package org.esgrating.table.score;

import java.util.List;
import org.esgrating.advice.GradeRange;
import org.esgrating.advice.GradeRanges;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.table.read.Remark;
import org.jspecify.annotations.Nullable;

/**
 * One subject of a table, with either its result or its errors.
 *
 * @param position among the table's subjects, counted from 1; against {@link ScoredTable#size} it gives the progress
 * @param row as a spreadsheet shows it
 * @param request what was scored, as far as it could be read
 * @param result null if there are errors
 */
public record ScoredRow(
        int position,
        int row,
        @Nullable String key,
        @Nullable String name,
        ScoreRequest request,
        @Nullable ScoreResult result,
        List<Remark> errors) {

    /** Null if the row has errors, or no missing answer. */
    public @Nullable GradeRange range(GradeRanges ranges) {
        return result == null ? null : ranges.of(result, request.submission());
    }
}
