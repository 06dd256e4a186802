package org.esgrating.scoring.question;

import java.util.Map;

/**
 * A filled questionnaire as it was sent, by question id. Faults are reported in the order of these maps.
 *
 * @param reasons why an answer is what it is
 * @param borrowed the larger territory whose statistic an answer is
 */
public record Submission(Map<String, Value> answers, Map<String, String> reasons, Map<String, String> borrowed) {

    public static Submission of(Map<String, Value> answers) {
        return new Submission(answers, Map.of(), Map.of());
    }
}
