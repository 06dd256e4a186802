package org.esgrating.advice;

import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;

/**
 * Where a questionnaire can end once every question that is neither optional nor an adjustment has an answer.
 *
 * @param open those questions, the one that can change the score most first
 */
public record Range(End worst, End best, List<Open> open) {

    /** One end, with answers to the open questions that reach it. */
    public record End(Standing standing, Map<Question, Value> answers) {}

    /** An unanswered question, and how far its answer alone can move the score. */
    public record Open(Question question, Rational swing) {}
}
