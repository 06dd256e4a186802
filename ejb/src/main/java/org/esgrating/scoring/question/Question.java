package org.esgrating.scoring.question;

import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * One question of one profile's questionnaire.
 *
 * @param index its place in the questionnaire
 * @param range of a number; an adjustment may also be 0
 * @param fallback what an optional question counts as when it is left out
 * @param needsReason whether any answer but the fallback needs a written reason
 * @param changeable whether the subject can change it by its own efforts
 * @param borrowable whether a territory may use the figure of the one that contains it
 * @param plausible the figures that draw no warning; null if any does
 * @param effort what improving the answer takes; null if the definition does not say
 * @param formerLabels of earlier revisions, which still head columns in users' tables
 */
public record Question(
        int index,
        String id,
        AnswerType type,
        Text label,
        Text help,
        @Nullable Text unit,
        List<Option> options,
        Interval range,
        @Nullable Rational step,
        Presence presence,
        @Nullable Value fallback,
        boolean needsReason,
        boolean changeable,
        boolean borrowable,
        @Nullable Plausible plausible,
        @Nullable Effort effort,
        List<String> formerLabels)
        implements Input {

    public Question(
            int index,
            String id,
            AnswerType type,
            Text label,
            Text help,
            @Nullable Text unit,
            List<Option> options,
            Interval range,
            @Nullable Rational step,
            Presence presence,
            @Nullable Value fallback,
            boolean needsReason,
            boolean changeable,
            boolean borrowable) {
        this(
                index,
                id,
                type,
                label,
                help,
                unit,
                options,
                range,
                step,
                presence,
                fallback,
                needsReason,
                changeable,
                borrowable,
                null,
                null,
                List.of());
    }

    public Optional<Option> option(String optionId) {
        for (Option option : options) {
            if (option.id().equals(optionId)) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    public List<String> optionIds() {
        return options.stream().map(Option::id).toList();
    }

    /** Whether a numeric question takes this number. */
    public boolean admits(Rational number) {
        if (type == AnswerType.ADJUSTMENT && number.signum() == 0) {
            return true;
        }
        return range.contains(number)
                && (type != AnswerType.COUNT || number.isWhole())
                && (step == null || number.dividedBy(step).isWhole());
    }

    /** The answers that it takes, in words. */
    public Text allowed() {
        Text steps = step == null ? Text.same("") : Text.of(" с шагом %s", " in steps of %s", step);
        return switch (type) {
            case YES_NO -> new Text("да или нет (true или false)", "yes or no (true or false)");
            case CHOICE -> Text.of("один из вариантов: %s", "one of: %s", String.join(", ", optionIds()));
            case LIST -> Text.of("список из вариантов: %s", "a list of any of: %s", String.join(", ", optionIds()));
            case NUMBER -> Text.of("число %s%s", "a number %s%s", range.describe(), steps);
            case COUNT -> Text.of("целое число %s%s", "a whole number %s%s", range.describe(), steps);
            case ADJUSTMENT -> Text.of("0 или число %s%s", "0 or a number %s%s", range.describe(), steps);
            case DATE -> new Text("дата в виде ГГГГ-ММ-ДД", "a date as YYYY-MM-DD");
            case TEXT -> new Text("текст", "text");
        };
    }

    /** The fault of leaving it unanswered where it is required. */
    public Fault unanswered() {
        Text message = Text.of(
                "Нет ответа на обязательный вопрос «%s». Допускается %s.",
                "The required question \"%s\" has no answer. It takes %s.", label, allowed());
        return new Fault(id, Codes.REQUIRED, message);
    }

    /** An answer in words: an option by its label. */
    public Text describe(Value answer) {
        return answer instanceof Value.Word word
                ? option(word.text()).map(Option::label).orElseGet(answer::describe)
                : answer.describe();
    }

    @Override
    public @Nullable Value valueIn(Answers answers) {
        return answers.value(this);
    }

    @Override
    public @Nullable Rational numberIn(Answers answers) {
        return answers.number(this);
    }

    @Override
    public List<Question> questions() {
        return List.of(this);
    }

    // Questions are keys of hot maps, and hashing every label would be slow.
    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Question that && index == that.index && id.equals(that.id);
    }

    @Override
    public String toString() {
        return id;
    }
}
