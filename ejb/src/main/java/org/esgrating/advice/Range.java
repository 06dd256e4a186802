package org.esgrating.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;

/**
 * Where a questionnaire can end once every question that is neither optional nor an adjustment has an answer.
 *
 * @param open those questions, the one that can change the score most first
 */
@SchemaName("OpenRange")
public record Range(
        End worst,
        End best,

        @Doc("The unanswered questions, the weightiest first.")
        List<Open> open) {

    /** One end, with answers to the open questions that reach it. */
    @SchemaName("RangeEnd")
    public record End(@Inline Standing standing, @Hidden Map<Question, Value> answers) {

        @Shown("answers")
        @SchemaName("Answers")
        public Map<String, Value> answersById() {
            Map<String, Value> byId = new LinkedHashMap<>();
            answers.forEach((question, value) -> byId.put(question.id(), value));
            return byId;
        }
    }

    /** An unanswered question, and how far its answer alone can move the score. */
    @SchemaName("OpenQuestion")
    public record Open(
            @Hidden Question question,

            @Doc("How far its answer alone can move the score.")
            Rational swing) {

        @Shown
        public String id() {
            return question.id();
        }

        @Shown
        public Text label() {
            return question.label();
        }
    }
}
