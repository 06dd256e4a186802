package org.esgrating.scoring.rule;

import org.esgrating.scoring.Rational;
import org.jspecify.annotations.Nullable;

/** What a band, option or cell gives: a value, which may be a named level. */
public record Outcome(Rational value, @Nullable Level level) {

    public static Outcome of(Level level) {
        return new Outcome(level.value(), level);
    }

    Rational giveTo(Working working) {
        working.level(level);
        return value;
    }
}
