package org.esgrating.methodology.expertra;

import java.time.LocalDate;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Grading;

/** What is Expert RA's own: the second deduction for reputation, and support and stress. */
final class ExpertRaRules implements AgencyRules {

    private final GraveReputation reputation;
    private final SupportAndStress supportAndStress;

    ExpertRaRules(ProfileDefinition definition) {
        reputation = new GraveReputation(definition);
        supportAndStress = new SupportAndStress(definition);
    }

    @Override
    public void check(Answers answers, LocalDate asOf, Findings findings) {
        reputation.check(answers, findings);
    }

    @Override
    public void grade(Grading grading, Answers answers, LocalDate asOf) {
        supportAndStress.apply(grading, answers);
    }
}
