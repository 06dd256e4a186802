package org.esgrating.register.proposal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Editions;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * A question that two assessments answer differently.
 *
 * @param before blank if it was unanswered, as is {@code after}
 * @param reason the one given for the new answer
 */
@SchemaName("ProposedChange")
public record AnswerChange(
        String id,
        Text label,
        Value before,
        Value after,
        @Nullable String reason) {

    /** The changes in the order of the new questionnaire, then the questions that only the old one has. */
    static List<AnswerChange> between(Assessment last, Assessment next, Editions editions) {
        Map<String, Text> labels = new LinkedHashMap<>();
        for (Assessment each : List.of(next, last)) {
            editions.withHash(each.editionHash())
                    .scorecard(each.profile())
                    .questionnaire()
                    .questions()
                    .forEach(question -> labels.putIfAbsent(question.id(), question.label()));
        }
        return labels.entrySet().stream()
                .map(question -> new AnswerChange(
                        question.getKey(),
                        question.getValue(),
                        last.submission().answers().getOrDefault(question.getKey(), Value.BLANK),
                        next.submission().answers().getOrDefault(question.getKey(), Value.BLANK),
                        next.submission().reasons().get(question.getKey())))
                .filter(AnswerChange::differs)
                .toList();
    }

    private boolean differs() {
        if (before instanceof Value.Decimal was && after instanceof Value.Decimal now) {
            return was.number().compareTo(now.number()) != 0;
        }
        return !before.equals(after);
    }
}
