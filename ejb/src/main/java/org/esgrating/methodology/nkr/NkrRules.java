package org.esgrating.methodology.nkr;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.rule.Reweighting;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Grading;

/** What is NKR's own: the floating weights and the term of a one-off deduction. */
final class NkrRules implements AgencyRules {

    private final Optional<ComponentWeights> weights;
    private final List<OneOffDamage> damages;

    NkrRules(ProfileDefinition definition) {
        this.weights = definition
                .findQuestion("impact-category", AnswerType.CHOICE)
                .map(category -> new ComponentWeights(definition, category));
        this.damages = OneOffDamage.in(definition);
    }

    @Override
    public void check(Answers answers, LocalDate asOf, Findings findings) {
        damages.forEach(damage -> damage.fault(answers, asOf).ifPresent(findings::refuse));
    }

    @Override
    public Map<String, Reweighting> weights(Answers answers) {
        return weights.map(rule -> rule.of(answers)).orElse(Map.of());
    }

    @Override
    public void grade(Grading grading, Answers answers, LocalDate asOf) {
        // Every step is among the definition's grade-rules.
    }
}
