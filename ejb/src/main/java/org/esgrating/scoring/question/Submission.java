package org.esgrating.scoring.question;

import java.util.Map;
import org.esgrating.view.SchemaName;

/**
 * A filled questionnaire as it was sent, by question id. Faults are reported in the order of these maps.
 *
 * @param reasons why an answer is what it is
 * @param borrowed the larger territory whose statistic an answer is
 */
public record Submission(
        @SchemaName("Answers") Map<String, Value> answers,
        @SchemaName("Reasons") Map<String, String> reasons,
        @SchemaName("Borrowed") Map<String, String> borrowed) {

    public static Submission of(Map<String, Value> answers) {
        return new Submission(answers, Map.of(), Map.of());
    }
}
