package org.esgrating.methodology.nkr;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.rule.Reweighting;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Grading;

/** What is NKR's own: the floating weights, the term of a one-off deduction and the peer shift. */
final class NkrRules implements AgencyRules {

    private final Optional<ComponentWeights> weights;
    private final List<OneOffDamage> damages;
    private final Group peerAnalysis;
    private final Question shift;

    NkrRules(ProfileDefinition definition) {
        this.weights = definition
                .findQuestion("impact-category", AnswerType.CHOICE)
                .map(category -> new ComponentWeights(definition, category));
        this.damages = OneOffDamage.in(definition);
        this.peerAnalysis = definition.group("peer");
        this.shift = definition.question("peer.shift", AnswerType.NUMBER);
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
        int grades = answers.numberOrZero(shift).signum();
        if (grades != 0) {
            Text direction = grades == 1 ? new Text("вверх", "up") : new Text("вниз", "down");
            grading.move(
                    peerAnalysis,
                    grades,
                    () -> Text.of(
                            "Сравнение с аналогами: на один уровень %s в пределах шкалы",
                            "Peer analysis: one grade %s, within the scale", direction));
        }
    }
}
