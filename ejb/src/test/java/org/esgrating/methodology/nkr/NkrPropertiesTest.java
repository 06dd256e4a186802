package org.esgrating.methodology.nkr;

import java.util.Set;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.ScorecardProperties;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Question;

class NkrPropertiesTest extends ScorecardProperties {

    /** Weights have no better answer: a heavier E lowers the score whenever E is below S. */
    private static final Set<String> WEIGHTS = Set.of("impact-category", "e.weight");

    @Override
    protected ScorecardMethod method() {
        return Nkr.METHOD;
    }

    @Override
    protected Better better(Question question) {
        String id = question.id();
        if (WEIGHTS.contains(id)) {
            return Better.NEITHER;
        }
        // The sub-factors list their options best first, and the base tables worst first.
        boolean bestFirst = question.type() == AnswerType.CHOICE && id.matches("g\\.\\w+\\..+");
        return bestFirst || id.equals("g.irremovable-harm") ? Better.LOWER : Better.HIGHER;
    }
}
