package org.esgrating.methodology.forbes;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.jspecify.annotations.Nullable;

/**
 * A node of the score's tree: the score, a component, a metric or a part of one.
 *
 * @param weight against its siblings that apply
 * @param fixed answers that set its points whatever its rule gives; the first that holds wins
 */
record Metric(
        String id,
        Text label,
        Text clause,
        Rational weight,
        @Nullable Condition appliesWhen,
        List<Band> fixed,
        @Nullable PointRule rule,
        List<Metric> parts,
        List<String> rulings) {

    boolean appliesTo(Answers answers) {
        return appliesWhen == null || appliesWhen.holds(answers);
    }
}
