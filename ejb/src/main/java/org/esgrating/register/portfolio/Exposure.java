package org.esgrating.register.portfolio;

import java.math.BigDecimal;
import java.util.Objects;
import org.esgrating.view.Shown;

/** A number of rows, and the exact sum of the exposures that they give. */
public record Exposure(int count, @Shown("exposure") BigDecimal amount) {

    static final Exposure NONE = new Exposure(0, BigDecimal.ZERO);

    static Exposure of(Position position) {
        return new Exposure(1, Objects.requireNonNullElse(position.exposure(), BigDecimal.ZERO));
    }

    Exposure plus(Exposure other) {
        return new Exposure(count + other.count, amount.add(other.amount));
    }
}
