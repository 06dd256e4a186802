package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Question;

/** The points that a condition earns. */
record Band(Condition when, Text description, BigDecimal points, List<String> rulings) {
    static Optional<Band> first(List<Band> bands, Answers answers) {
        return bands.stream().filter(band -> band.when.holds(answers)).findFirst();
    }

    /** The questions that the bands read, each once. */
    static List<Question> questions(List<Band> bands) {
        return questionsOf(bands.stream().map(Band::when).toList());
    }

    static List<Question> questionsOf(List<Condition> conditions) {
        return Condition.testsOf(conditions).stream()
                .flatMap(test -> test.input().questions().stream())
                .distinct()
                .toList();
    }
}
