package org.esgrating.advice;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;

/** The answers that advice is sought for, and the real calculation on which other answers are tried. */
record AdviceInput(Scorecard scorecard, Answers answers, LocalDate asOf, Candidates candidates) {

    ScoreResult calculate(Answers tried, boolean withTrace) {
        return scorecard.calculate(tried, asOf, List.of(), withTrace);
    }

    Standing standing(Answers tried) {
        return Standing.of(calculate(tried, false));
    }

    /** Whether a request with these answers would be scored. */
    boolean isScorable(Answers tried) {
        return tried.unanswered(Presence.REQUIRED).isEmpty() && scorecard.accepts(tried, asOf);
    }

    boolean isAtLeast(Grade grade, Grade target) {
        return grade.ordered()
                && scorecard.scale().place(grade) <= scorecard.scale().place(target);
    }
}
