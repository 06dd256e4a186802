package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.ranking.Standing;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.scorecard.Grade;
import org.jspecify.annotations.Nullable;

/**
 * One participant's result.
 *
 * @param baseGrade the grade before the jury
 * @param components E, S and G, to six places
 * @param missing the unanswered questions for which a part scored 0
 * @param jury null if the request had no jury
 * @param trace null unless it was asked for
 */
public record ForbesResult(
        String key,
        String name,
        String industry,
        String profile,
        BigDecimal score,
        Map<String, BigDecimal> components,
        Grade baseGrade,
        Grade grade,
        @Nullable Integer rank,
        @Nullable Integer industryRank,
        @Nullable Tally jury,
        List<String> missing,
        List<Warning> warnings,
        List<String> rulings,
        @Nullable ForbesTrace trace,
        Coverage coverage)
        implements Standing {

    /** For a caller that knows only the missing questions: they alone count as asked. */
    public ForbesResult(
            String key,
            String name,
            String industry,
            String profile,
            BigDecimal score,
            Map<String, BigDecimal> components,
            Grade baseGrade,
            Grade grade,
            @Nullable Integer rank,
            @Nullable Integer industryRank,
            @Nullable Tally jury,
            List<String> missing,
            List<Warning> warnings,
            List<String> rulings,
            @Nullable ForbesTrace trace) {
        this(
                key,
                name,
                industry,
                profile,
                score,
                components,
                baseGrade,
                grade,
                rank,
                industryRank,
                jury,
                missing,
                warnings,
                rulings,
                trace,
                new Coverage(0, missing.size()));
    }
}
