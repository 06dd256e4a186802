package org.esgrating.scoring.grading;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.rule.Reweighting;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Grading;
import org.jspecify.annotations.Nullable;

/** An agency's Java, followed by the definition's own moves and caps in their order, and last by its incident. */
public record GradeRules(
        AgencyRules agency, List<GradeRule> steps, @Nullable IncidentGrade incident) implements AgencyRules {

    @Override
    public void check(Answers answers, LocalDate asOf, Findings findings) {
        agency.check(answers, asOf, findings);
        if (incident != null) {
            incident.check(answers, asOf, findings);
        }
    }

    @Override
    public Map<String, Reweighting> weights(Answers answers) {
        return agency.weights(answers);
    }

    @Override
    public boolean gradesWithoutScore(Answers answers) {
        return agency.gradesWithoutScore(answers) || (incident != null && incident.gradesWithoutScore(answers));
    }

    @Override
    public List<Condition> conditions() {
        return steps.stream().flatMap(step -> step.conditions().stream()).toList();
    }

    @Override
    public void grade(Grading grading, Answers answers, LocalDate asOf) {
        agency.grade(grading, answers, asOf);
        for (GradeRule step : steps) {
            step.apply(grading, answers, asOf);
        }
        if (incident != null) {
            incident.apply(grading, answers, asOf);
        }
    }
}
