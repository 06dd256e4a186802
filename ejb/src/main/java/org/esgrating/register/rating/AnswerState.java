package org.esgrating.register.rating;

import org.esgrating.scoring.Text;

/** Who stands behind an answer of a dossier. */
public enum AnswerState implements Coded {
    ENTERED,
    CARRIED,
    ANSWERED,
    ACCEPTED,
    CHANGED;

    /** Whether the answer is, or began as, the respondent's. */
    public boolean isRespondents() {
        return this == ANSWERED || this == ACCEPTED || this == CHANGED;
    }

    @Override
    public Text label() {
        return switch (this) {
            case ENTERED -> new Text("внесено аналитиком", "entered by an analyst");
            case CARRIED -> new Text("из прошлой оценки, не подтверждено", "carried over, not confirmed");
            case ANSWERED -> new Text("ответ респондента", "the respondent's answer");
            case ACCEPTED -> new Text("ответ респондента принят", "the respondent's answer, accepted");
            case CHANGED -> new Text("изменено аналитиком", "changed by an analyst");
        };
    }
}
