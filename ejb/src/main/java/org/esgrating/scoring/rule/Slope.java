package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;

/** The straight line through ({@code from}, {@code lowest}) and ({@code to}, {@code highest}), flat beyond them. */
public record Slope(Rational from, Rational to, Rational lowest, Rational highest) {

    public Rational at(Rational x) {
        Rational share = x.minus(from).dividedBy(to.minus(from));
        return lowest.plus(highest.minus(lowest).times(share)).max(lowest).min(highest);
    }

    Rational evaluate(Rational x, List<String> questions, TraceRecorder recorder) {
        Rational value = at(x);
        if (recorder.isTracing()) {
            Text text = Text.of(
                    "Значение %s на линейной шкале: %s даёт %s, а %s даёт %s",
                    "%s on the line where %s gives %s and %s gives %s", x, from, lowest, to, highest);
            recorder.match(new Match(Match.Kind.LINE, text, questions, true, value));
        }
        return value;
    }
}
