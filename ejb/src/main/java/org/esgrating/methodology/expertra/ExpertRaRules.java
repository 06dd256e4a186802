package org.esgrating.methodology.expertra;

import java.time.LocalDate;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Grading;

/** What is Expert RA's own: the second deduction for reputation, support and stress, and the triggers. */
final class ExpertRaRules implements AgencyRules {

    private final GraveReputation reputation;
    private final SupportAndStress supportAndStress;
    private final IncidentTrigger trigger;

    ExpertRaRules(ProfileDefinition definition) {
        reputation = new GraveReputation(definition);
        supportAndStress = new SupportAndStress(definition);
        trigger = new IncidentTrigger(definition);
    }

    @Override
    public void check(Answers answers, LocalDate asOf, Findings findings) {
        reputation.check(answers, findings);
    }

    @Override
    public boolean gradesWithoutScore(Answers answers) {
        return trigger.forcedGrade(answers) != null;
    }

    @Override
    public void grade(Grading grading, Answers answers, LocalDate asOf) {
        supportAndStress.apply(grading, answers);
        trigger.apply(grading, answers);
    }
}
