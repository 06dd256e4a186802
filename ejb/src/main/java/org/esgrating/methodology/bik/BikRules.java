package org.esgrating.methodology.bik;

import java.time.LocalDate;
import java.util.Map;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.rule.Reweighting;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Grading;

/** What BIK adds to its weighted mean: raised weights. */
final class BikRules implements AgencyRules {
    private final RaisedWeights raisedWeights;

    BikRules(ProfileDefinition definition) {
        raisedWeights = new RaisedWeights(definition);
    }

    @Override
    public void check(Answers answers, LocalDate asOf, Findings findings) {
        raisedWeights.check(answers, findings);
    }

    @Override
    public Map<String, Reweighting> weights(Answers answers) {
        return raisedWeights.weights(answers);
    }

    @Override
    public void grade(Grading grading, Answers answers, LocalDate asOf) {
        // Every step is among the definition's grade-rules.
    }
}
