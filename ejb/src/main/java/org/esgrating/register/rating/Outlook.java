package org.esgrating.register.rating;

import org.esgrating.scoring.Text;

/** Where the grade is expected to go in the next 12 months. */
public enum Outlook implements Coded {
    POSITIVE,
    STABLE,
    NEGATIVE,
    UNCERTAIN;

    @Override
    public Text label() {
        return switch (this) {
            case POSITIVE -> new Text("позитивный", "positive");
            case STABLE -> new Text("стабильный", "stable");
            case NEGATIVE -> new Text("негативный", "negative");
            case UNCERTAIN -> new Text("неопределённый", "uncertain");
        };
    }
}
