package org.esgrating.scoring.question;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.question.Answers.Answer;
import org.jspecify.annotations.Nullable;

/** Holds one value against its question. */
final class AnswerCheck {

    private static final int LONGEST_TEXT = 1000;
    private static final Text NO_HINT = Text.same("");

    private AnswerCheck() {}

    /** The answer in its one valid form, or null after its fault has been reported. */
    static @Nullable Answer accept(Question question, Value value, Findings findings) {
        AnswerType type = question.type();
        if (value instanceof Value.Flag && type == AnswerType.YES_NO) {
            return new Answer(value, null);
        }
        if (value instanceof Value.Decimal decimal && type.isNumeric()) {
            return number(question, decimal, findings);
        }
        if (value instanceof Value.Word word && type == AnswerType.CHOICE) {
            return question.option(word.text()).isPresent()
                    ? new Answer(value, null)
                    : refuse(unknownOption(question, word.text()), findings);
        }
        if (value instanceof Value.Word word && type == AnswerType.TEXT) {
            Optional<Fault> fault = UserText.check(question.id(), word.text(), LONGEST_TEXT);
            return fault.isPresent() ? refuse(fault.get(), findings) : new Answer(value, null);
        }
        if (value instanceof Value.Items items && type == AnswerType.LIST) {
            return items(question, items, findings);
        }
        Optional<LocalDate> date = type == AnswerType.DATE ? date(value) : Optional.empty();
        return date.isPresent()
                ? new Answer(new Value.Day(date.get()), null)
                : refuse(fault(question, Codes.WRONG_TYPE, value, hintOnQuotes(question, value)), findings);
    }

    /** In JSON, "12" and "true" are texts, though they look like what is asked for. */
    private static Text hintOnQuotes(Question question, Value value) {
        String written = value instanceof Value.Word word ? word.text().strip() : "";
        if (question.type().isNumeric() && written.matches("[+-]?\\d[\\d .,]{0,80}")) {
            return new Text(
                    " Напишите число без кавычек и пробелов, с точкой перед дробной частью.",
                    " Write the number without quotes or spaces, with a point before its fraction.");
        }
        return question.type() == AnswerType.YES_NO && (written.equals("true") || written.equals("false"))
                ? new Text(" Напишите значение без кавычек.", " Write the value without quotes.")
                : NO_HINT;
    }

    private static @Nullable Answer number(Question question, Value.Decimal value, Findings findings) {
        if (!Decimals.isReasonable(value.number())) {
            return refuse(Decimals.unreasonable(question.id(), value.number().toString()), findings);
        }
        Rational number = Rational.of(value.number());
        return question.admits(number)
                ? new Answer(value, number)
                : refuse(fault(question, Codes.OUT_OF_RANGE, value, NO_HINT), findings);
    }

    private static @Nullable Answer items(Question question, Value.Items value, Findings findings) {
        Set<String> seen = new HashSet<>();
        for (String id : value.ids()) {
            if (question.option(id).isEmpty()) {
                return refuse(unknownOption(question, id), findings);
            }
            if (!seen.add(id)) {
                Text message = Text.of(
                        "Пункт %s указан дважды; каждый допускается один раз.",
                        "The item %s is listed twice; each is allowed once.", Text.quoted(id));
                return refuse(new Fault(question.id(), Codes.DUPLICATE, message), findings);
            }
        }
        return new Answer(value, null);
    }

    private static Optional<LocalDate> date(Value value) {
        if (value instanceof Value.Day day) {
            return Dates.parse(day.date().toString());
        }
        return value instanceof Value.Word word ? Dates.parse(word.text()) : Optional.empty();
    }

    private static Fault unknownOption(Question question, String id) {
        return fault(question, Codes.UNKNOWN_OPTION, Value.of(id), Suggestion.didYouMean(id, question.optionIds()));
    }

    private static Fault fault(Question question, String code, Value given, Text hint) {
        Text message = Text.of(
                "«%s»: указано %s, а допускается %s.%s",
                "%s: %s was given, but it takes %s.%s", question.label(), given.describe(), question.allowed(), hint);
        return new Fault(question.id(), code, message);
    }

    private static @Nullable Answer refuse(Fault fault, Findings findings) {
        findings.refuse(fault);
        return null;
    }
}
