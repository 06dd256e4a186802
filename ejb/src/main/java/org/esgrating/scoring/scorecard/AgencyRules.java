package org.esgrating.scoring.scorecard;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.rule.Reweighting;

/** What is peculiar to one agency, for one profile. It looks up its questions once, when the definition is loaded. */
public interface AgencyRules {

    /** Refuses, or warns of, what the definition's own checks cannot express. Invalid answers read as unanswered. */
    default void check(Answers answers, LocalDate asOf, Findings findings) {}

    /** The weights that differ from the definition's for this subject, by node id. */
    default Map<String, Reweighting> weights(Answers answers) {
        return Map.of();
    }

    /** Whether {@link #grade} will set the grade by a trigger that needs no other answers. */
    default boolean gradesWithoutScore(Answers answers) {
        return false;
    }

    /** The conditions on which the grade depends, apart from the score. */
    default List<Condition> conditions() {
        return List.of();
    }

    /** Takes the grade from the base grade to the final one. */
    void grade(Grading grading, Answers answers, LocalDate asOf);
}
