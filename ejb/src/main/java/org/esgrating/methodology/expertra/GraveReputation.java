package org.esgrating.methodology.expertra;

import java.util.List;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.rule.Adjustments;

/** Reputation may lower the whole governance section only once its own deductions add up to 3 or more. §3.8. */
final class GraveReputation {

    private static final Rational LEAST_DEDUCTED = Rational.of(3);

    private final Question sectionDeduction;
    private final List<Question> deductions;

    GraveReputation(ProfileDefinition definition) {
        sectionDeduction = definition.question("g.section.reputation", AnswerType.ADJUSTMENT);
        Adjustments adjustments = definition.node("g.reputation").adjustments();
        deductions = adjustments == null ? List.of() : adjustments.questions();
    }

    void check(Answers answers, Findings findings) {
        if (!answers.departsFromDefault(sectionDeduction)) {
            return;
        }
        Rational deducted = deductions.stream()
                .map(answers::numberOrZero)
                .reduce(Rational.ZERO, Rational::plus)
                .negate();
        if (deducted.isBelow(LEAST_DEDUCTED)) {
            Text message = Text.of(
                    "«%s»: указано %s, но вычеты за деловую репутацию в сумме дают %s. Пока они меньше %s, допускается только 0.",
                    "%s: %s was given, but the deductions for reputation add up to %s. While they are below %s, only 0 is allowed.",
                    sectionDeduction.label(),
                    answers.numberOrZero(sectionDeduction),
                    deducted,
                    LEAST_DEDUCTED);
            findings.refuse(new Fault(sectionDeduction.id(), Codes.CONTRADICTION, message));
        }
    }
}
