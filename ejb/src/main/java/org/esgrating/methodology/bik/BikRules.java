package org.esgrating.methodology.bik;

import java.time.LocalDate;
import java.util.Map;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.rule.Reweighting;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Grading;

/** What BIK adds to its weighted mean: raised weights before it; corrections, a modifier and triggers after it. */
final class BikRules implements AgencyRules {
    private final RaisedWeights raisedWeights;
    private final Notching notching;
    private final Trigger trigger;

    BikRules(ProfileDefinition definition) {
        raisedWeights = new RaisedWeights(definition);
        notching = new Notching(definition);
        trigger = new Trigger(definition);
    }

    @Override
    public void check(Answers answers, LocalDate asOf, Findings findings) {
        raisedWeights.check(answers, findings);
        trigger.check(answers, asOf, findings);
    }

    @Override
    public Map<String, Reweighting> weights(Answers answers) {
        return raisedWeights.weights(answers);
    }

    @Override
    public void grade(Grading grading, Answers answers, LocalDate asOf) {
        notching.correct(grading, answers);
        notching.modify(grading, answers);
        trigger.apply(grading, answers, asOf);
    }
}
