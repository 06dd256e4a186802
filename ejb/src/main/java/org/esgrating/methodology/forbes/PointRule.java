package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Question;
import org.jspecify.annotations.Nullable;

/** Turns a participant's answers into the points of one part of a metric. */
sealed interface PointRule permits ZScore, Trend, ItemCount, PointBands {
    /** The points, and what the trace says of them. */
    record Points(
            String kind,
            @Nullable BigDecimal points,
            Text explanation,
            @Nullable BigDecimal figure,
            @Nullable Better better,
            @Nullable Sample sample,
            List<String> rulings) {
        static Points of(String kind, @Nullable BigDecimal points, Text explanation, List<String> rulings) {
            return new Points(kind, points, explanation, null, null, null, rulings);
        }
    }

    List<Question> questions();

    /** The questions that it cannot be scored without, and that have no answer. */
    default List<Question> lacking(Answers answers) {
        return questions().stream()
                .filter(question -> answers.value(question) == null)
                .toList();
    }

    /** The points of a participant that lacks nothing. */
    Points score(Entrant entrant, Samples samples);
}
