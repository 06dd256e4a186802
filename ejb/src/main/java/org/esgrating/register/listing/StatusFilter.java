package org.esgrating.register.listing;

import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Text;

/** Which ratings a list has, by their status on its day. */
public enum StatusFilter implements Coded {
    CURRENT("status <> 'withdrawn'"),
    ACTIVE("status = 'active'"),
    SUSPENDED("status = 'suspended'"),
    WITHDRAWN("status = 'withdrawn'"),
    EXPIRED("withdrawal_ground = 'expired'"),
    WITHDRAWN_EARLY("withdrawal_ground <> 'expired'"),
    ALL("true");

    private final String condition;

    StatusFilter(String condition) {
        this.condition = condition;
    }

    @Override
    public Text label() {
        return switch (this) {
            case CURRENT -> new Text("действующие и приостановленные", "active and suspended");
            case ACTIVE -> new Text("действующие", "active");
            case SUSPENDED -> new Text("приостановленные", "suspended");
            case WITHDRAWN -> new Text("отозванные и с истёкшим сроком", "withdrawn or expired");
            case EXPIRED -> new Text("с истёкшим сроком", "expired");
            case WITHDRAWN_EARLY -> new Text("отозванные досрочно", "withdrawn early");
            case ALL -> new Text("все", "all");
        };
    }

    String condition() {
        return condition;
    }
}
