package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;

/** Points by whether a figure is better than its earlier twin. */
record Trend(Question now, Question before, Better better, BigDecimal improved, BigDecimal equal, BigDecimal worsened)
        implements PointRule {
    private static final Text IMPROVED = new Text("Показатель улучшился.", "The figure has improved.");
    private static final Text EQUAL = new Text("Показатель не изменился.", "The figure has not changed.");
    private static final Text WORSENED = new Text("Показатель ухудшился.", "The figure has worsened.");

    @Override
    public List<Question> questions() {
        return List.of(now, before);
    }

    @Override
    public Points score(Entrant entrant, Samples samples) {
        Rational change =
                entrant.answers().numberOrZero(now).minus(entrant.answers().numberOrZero(before));
        if (change.signum() == 0) {
            return points(equal, EQUAL, change);
        }
        return change.signum() == better.sign()
                ? points(improved, IMPROVED, change)
                : points(worsened, WORSENED, change);
    }

    private Points points(BigDecimal points, Text explanation, Rational change) {
        return new Points("trend", points, explanation, Precision.figure(change), better, null, List.of());
    }
}
