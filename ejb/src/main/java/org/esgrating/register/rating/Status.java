package org.esgrating.register.rating;

import org.esgrating.scoring.Text;

/** Whether a rating may be relied on. */
public enum Status implements Coded {
    ACTIVE,
    SUSPENDED,
    WITHDRAWN;

    @Override
    public Text label() {
        return switch (this) {
            case ACTIVE -> new Text("действует", "active");
            case SUSPENDED -> new Text("приостановлен", "suspended");
            case WITHDRAWN -> new Text("отозван", "withdrawn");
        };
    }
}
