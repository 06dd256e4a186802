package org.esgrating.register.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * A scoring as it is kept: all that is needed to repeat it, and what it gave.
 *
 * @param submission every answer that was scored, those carried over included
 * @param grade what scoring gave; a {@link GradeLimit} may hold the rating lower
 */
@SchemaName("StoredAssessment")
@Doc("The answers that were scored, those carried over included, and their result.")
public record Assessment(
        String edition,
        String editionHash,
        String profile,
        LocalDate asOf,
        @Inline Submission submission,
        String grade,
        boolean triggered,
        @Inline @Nullable Figures figures,
        List<String> missing) {

    /** The score and its E, S and G, to six places. A trigger reported with no other answers has none. */
    public record Figures(
            BigDecimal score,
            String baseGrade,
            @SchemaName("Components") Map<String, BigDecimal> components) {}

    public static Assessment of(Submission submission, ScoreResult result) {
        Score score = result.score();
        return new Assessment(
                result.methodology().edition(),
                result.methodology().hash(),
                result.profile(),
                result.asOf(),
                submission,
                result.grade().id(),
                result.triggered(),
                score == null ? null : figures(score),
                result.missing());
    }

    /** The request that gives this result under the edition with {@link #editionHash}. */
    public ScoreRequest request() {
        return new ScoreRequest(profile, asOf, submission);
    }

    private static Figures figures(Score score) {
        Map<String, BigDecimal> components = new LinkedHashMap<>();
        score.components().forEach((id, value) -> components.put(id, value.shown()));
        return new Figures(score.shown(), score.baseGrade().id(), components);
    }
}
