package org.esgrating.register.portfolio;

import java.math.BigDecimal;
import java.util.Objects;
import org.esgrating.scoring.Rational;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** A number of rows, and the exact sum of the exposures that they give. */
public record Exposure(int count, @Shown("exposure") BigDecimal amount) {

    static final Exposure NONE = new Exposure(0, BigDecimal.ZERO);

    static Exposure of(Position position) {
        return new Exposure(1, Objects.requireNonNullElse(position.exposure(), BigDecimal.ZERO));
    }

    /** Its share of a whole: by exposure or, if the whole has none, by the number of rows. Null of an empty whole. */
    public @Nullable Rational percentOf(Exposure whole) {
        if (whole.amount.signum() > 0) {
            return Rational.of(amount.movePointRight(2)).dividedBy(Rational.of(whole.amount));
        }
        return whole.count == 0 ? null : Rational.of(100L * count).dividedBy(Rational.of(whole.count));
    }

    Exposure plus(Exposure other) {
        return new Exposure(count + other.count, amount.add(other.amount));
    }
}
