package org.esgrating.register.rating;

import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.jspecify.annotations.Nullable;

/** The forms that an analyst can fill in. Some are ways to send one {@link Verb}. */
public enum ProposalKind implements Coded {
    RATE(Verb.RATE),
    TRIGGER(Verb.RATE),
    OUTLOOK(Verb.OUTLOOK),
    SUSPEND(Verb.SUSPEND),
    REINSTATE(Verb.REINSTATE),
    REASSESS(Verb.REINSTATE),
    WITHDRAW(Verb.WITHDRAW),
    ANNUL(Verb.CORRECT);

    private final Verb verb;

    ProposalKind(Verb verb) {
        this.verb = verb;
    }

    /** The form that gives such a decision; null is an annulment. */
    public static ProposalKind of(@Nullable Decision decision) {
        if (decision == null) {
            return ANNUL;
        }
        Submission answers = decision.submission();
        return switch (decision.verb()) {
            case RATE -> answers != null && TriggerReport.in(answers).isPresent() ? TRIGGER : RATE;
            case OUTLOOK -> OUTLOOK;
            case SUSPEND -> SUSPEND;
            case REINSTATE -> answers == null ? REINSTATE : REASSESS;
            case WITHDRAW -> WITHDRAW;
            case CORRECT -> ANNUL;
        };
    }

    public Verb verb() {
        return verb;
    }

    /** Whether it is a new action that a rating with this status can take. With no rating yet, the status is null. */
    public boolean isOpenTo(@Nullable Status status) {
        return this != ANNUL && verb.isOpenTo(status) && (this != TRIGGER || status == Status.ACTIVE);
    }

    public boolean takesQuestionnaire() {
        return this == RATE || this == REASSESS;
    }

    public boolean takesOutlook() {
        return verb == Verb.RATE || verb == Verb.OUTLOOK || verb == Verb.REINSTATE;
    }

    @Override
    public Text label() {
        return switch (this) {
            case RATE -> new Text("оценка", "assessment");
            case TRIGGER -> new Text("негативное событие", "incident");
            case OUTLOOK -> new Text("изменение прогноза", "change of outlook");
            case SUSPEND -> new Text("приостановка", "suspension");
            case REINSTATE -> new Text("восстановление", "reinstatement");
            case REASSESS -> new Text("восстановление с оценкой", "reinstatement with new answers");
            case WITHDRAW -> new Text("отзыв", "withdrawal");
            case ANNUL -> new Text("аннулирование", "annulment");
        };
    }
}
