package org.esgrating.scoring.question;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.jspecify.annotations.Nullable;

/** The valid answers to one questionnaire, with defaults filled in and switched-off questions left out. Immutable. */
public final class Answers {

    /** A valid value, with its number worked out once. */
    record Answer(Value value, @Nullable Rational number) {
        static Answer of(Value value) {
            return new Answer(value, value instanceof Value.Decimal decimal ? Rational.of(decimal.number()) : null);
        }
    }

    private final Questionnaire questionnaire;
    private final Submission submission;
    private final @Nullable Answer[] given;
    private final boolean[] ignored;

    Answers(Questionnaire questionnaire, Submission submission, @Nullable Answer[] given) {
        this(questionnaire, submission, given, new boolean[given.length]);
        for (Switch each : questionnaire.switches()) {
            if (each.ignoredWhen().holds(this)) {
                ignored[each.question().index()] = true;
            }
        }
    }

    private Answers(Questionnaire questionnaire, Submission submission, @Nullable Answer[] given, boolean[] ignored) {
        this.questionnaire = questionnaire;
        this.submission = submission;
        this.given = given;
        this.ignored = ignored;
    }

    /** The same answers with one changed to a value that the question takes, or left out if that is null. */
    public Answers with(Question question, @Nullable Value value) {
        @Nullable Answer[] changed = given.clone();
        changed[question.index()] = value == null ? null : Answer.of(value);
        return questionnaire.switchesOthers(question)
                ? new Answers(questionnaire, submission, changed)
                : new Answers(questionnaire, submission, changed, ignored);
    }

    /** The same answers with several changed, each to a value that its question takes. */
    public Answers with(Map<Question, Value> changes) {
        @Nullable Answer[] changed = given.clone();
        changes.forEach((question, value) -> changed[question.index()] = Answer.of(value));
        return new Answers(questionnaire, submission, changed);
    }

    public Questionnaire questionnaire() {
        return questionnaire;
    }

    /** Whether the request answered it, even if the answer is ignored. */
    public boolean isGiven(Question question) {
        return given[question.index()] != null;
    }

    /** Whether another answer has switched it off. */
    public boolean isIgnored(Question question) {
        return ignored[question.index()];
    }

    /** Whether it was answered with something other than its default, and is not ignored. */
    public boolean departsFromDefault(Question question) {
        Answer answer = given[question.index()];
        if (answer == null || isIgnored(question)) {
            return false;
        }
        Answer fallback = questionnaire.fallback(question);
        if (fallback == null) {
            return true;
        }
        return answer.number == null ? !answer.value.equals(fallback.value) : !answer.number.equals(fallback.number);
    }

    public @Nullable Value value(Question question) {
        Answer answer = answer(question);
        return answer == null ? null : answer.value;
    }

    public @Nullable Rational number(Question question) {
        Answer answer = answer(question);
        return answer == null ? null : answer.number;
    }

    public Rational numberOrZero(Question question) {
        Rational number = number(question);
        return number == null ? Rational.ZERO : number;
    }

    public boolean isYes(Question question) {
        return value(question) instanceof Value.Flag flag && flag.yes();
    }

    /** The chosen option's id, or the free text. */
    public @Nullable String word(Question question) {
        return value(question) instanceof Value.Word word ? word.text() : null;
    }

    public @Nullable LocalDate date(Question question) {
        return value(question) instanceof Value.Day day ? day.date() : null;
    }

    public @Nullable List<String> items(Question question) {
        return value(question) instanceof Value.Items items ? items.ids() : null;
    }

    public @Nullable String reason(Question question) {
        String reason = submission.reasons().get(question.id());
        return reason == null || reason.isBlank() ? null : reason;
    }

    public @Nullable String borrowedFrom(Question question) {
        return submission.borrowed().get(question.id());
    }

    /** The questions of that presence that have no answer and are not switched off, in the questionnaire's order. */
    public List<Question> unanswered(Presence presence) {
        List<Question> unanswered = new ArrayList<>();
        for (int i = 0; i < given.length; i++) {
            if (given[i] == null
                    && !ignored[i]
                    && questionnaire.questions().get(i).presence() == presence) {
                unanswered.add(questionnaire.questions().get(i));
            }
        }
        return unanswered;
    }

    private @Nullable Answer answer(Question question) {
        if (isIgnored(question)) {
            return null;
        }
        Answer answer = given[question.index()];
        return answer == null ? questionnaire.fallback(question) : answer;
    }
}
