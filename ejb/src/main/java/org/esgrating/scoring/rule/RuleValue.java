package org.esgrating.scoring.rule;

import org.esgrating.scoring.Rational;
import org.jspecify.annotations.Nullable;

/** What a band, option or cell gives: a value, which may be a named level. */
public record RuleValue(Rational value, @Nullable Level level) {

    public static RuleValue of(Level level) {
        return new RuleValue(level.value(), level);
    }

    Rational giveTo(TraceRecorder recorder) {
        recorder.level(level);
        return value;
    }
}
