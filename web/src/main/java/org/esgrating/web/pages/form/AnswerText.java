package org.esgrating.web.pages.form;

import java.util.List;
import java.util.Set;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.web.pages.shell.InputParser;

/** An answer as the form's field holds it, and back. */
final class AnswerText {

    /** The radio button that takes an answer back. */
    static final String UNANSWERED = "?";

    /** The checkbox "none of these", which is an answer, unlike a list with nothing ticked. */
    static final String NONE = "-";

    private AnswerText() {}

    static String of(Value value, Language language) {
        if (value instanceof Value.Flag flag) {
            return String.valueOf(flag.yes());
        }
        if (value instanceof Value.Decimal decimal) {
            return Decimals.text(decimal.number()).in(language);
        }
        if (value instanceof Value.Day day) {
            return InputParser.of(day.date(), language);
        }
        if (value instanceof Value.Items items) {
            return items.ids().isEmpty() ? NONE : String.join(",", items.ids());
        }
        return value instanceof Value.Word word ? word.text() : "";
    }

    /** Throws a {@link Refusal} for a number or date that cannot be read; the rest is the questionnaire's to judge. */
    static Value read(Question question, String typed, Language language) {
        boolean radio = question.type() == AnswerType.YES_NO || question.type() == AnswerType.CHOICE;
        if (typed.isBlank() || (radio && typed.equals(UNANSWERED))) {
            return Value.BLANK;
        }
        return switch (question.type()) {
            case YES_NO -> Set.of("true", "false").contains(typed) ? Value.of(typed.equals("true")) : Value.of(typed);
            case CHOICE, TEXT -> Value.of(typed);
            case LIST -> new Value.Items(typed.equals(NONE) ? List.of() : List.of(typed.split(",", -1)));
            case NUMBER, COUNT, ADJUSTMENT -> Value.of(InputParser.number(question.id(), typed, language));
            case DATE -> new Value.Day(InputParser.date(question.id(), typed));
        };
    }
}
