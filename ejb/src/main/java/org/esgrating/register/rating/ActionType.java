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
            case TRIGGERED -> new Text("рейтинг определён событием", "set by an incident");
            case OUTLOOK_CHANGED -> new Text("прогноз изменён", "outlook changed");
            case SUSPENDED -> new Text("рейтинг приостановлен", "suspended");
            case REINSTATED -> new Text("рейтинг восстановлен", "reinstated");
            case WITHDRAWN -> new Text("рейтинг отозван", "withdrawn");
            case CORRECTED -> new Text("запись исправлена", "corrected");
        };
    }
}
