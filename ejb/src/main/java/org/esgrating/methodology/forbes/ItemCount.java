package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;

/** Points by the number of items in a list. The first step that holds wins. */
record ItemCount(Question of, List<Step> steps) implements PointRule {
    /** The points for some numbers of items. */
    record Step(Interval items, Text description, BigDecimal points, List<String> rulings) {}

    @Override
    public List<Question> questions() {
        return List.of(of);
    }

    @Override
    public Points score(Entrant entrant, Samples samples) {
        int count = Objects.requireNonNull(entrant.answers().items(of)).size();
        Step step = steps.stream()
                .filter(each -> each.items.contains(Rational.of(count)))
                .findFirst()
                .orElseThrow();
        return new Points("count", step.points, step.description, BigDecimal.valueOf(count), null, null, step.rulings);
    }
}
