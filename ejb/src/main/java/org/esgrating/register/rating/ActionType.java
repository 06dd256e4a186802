package org.esgrating.register.rating;

import org.esgrating.scoring.Text;

/** What an action is recorded as. */
public enum ActionType implements Coded {
    ASSIGNED,
    AFFIRMED,
    UPGRADED,
    DOWNGRADED,
    TRIGGERED,
    OUTLOOK_CHANGED,
    SUSPENDED,
    REINSTATED,
    WITHDRAWN,
    CORRECTED;

    @Override
    public Text label() {
        return switch (this) {
            case ASSIGNED -> new Text("рейтинг присвоен", "assigned");
            case AFFIRMED -> new Text("рейтинг подтверждён", "affirmed");
            case UPGRADED -> new Text("рейтинг повышен", "upgraded");
            case DOWNGRADED -> new Text("рейтинг понижен", "downgraded");
            case TRIGGERED -> new Text("рейтинг установлен в связи с негативным событием", "set by an incident");
            case OUTLOOK_CHANGED -> new Text("прогноз изменён", "outlook changed");
            case SUSPENDED -> new Text("рейтинг приостановлен", "suspended");
            case REINSTATED -> new Text("рейтинг восстановлен", "reinstated");
            case WITHDRAWN -> new Text("рейтинг отозван", "withdrawn");
            case CORRECTED -> new Text("действие исправлено", "corrected");
        };
    }

    /** Its name in a proposal, which must not read as if it had happened. */
    public Text proposedLabel() {
        return switch (this) {
            case ASSIGNED -> new Text("присвоить рейтинг", "assign a rating");
            case AFFIRMED -> new Text("подтвердить рейтинг", "affirm the rating");
            case UPGRADED -> new Text("повысить рейтинг", "upgrade the rating");
            case DOWNGRADED -> new Text("понизить рейтинг", "downgrade the rating");
            case TRIGGERED -> new Text("учесть негативное событие", "set the grade by an incident");
            case OUTLOOK_CHANGED -> new Text("изменить прогноз", "change the outlook");
            case SUSPENDED -> new Text("приостановить рейтинг", "suspend the rating");
            case REINSTATED -> new Text("восстановить рейтинг", "reinstate the rating");
            case WITHDRAWN -> new Text("отозвать рейтинг", "withdraw the rating");
            case CORRECTED -> new Text("исправить действие", "correct an action");
        };
    }
}
