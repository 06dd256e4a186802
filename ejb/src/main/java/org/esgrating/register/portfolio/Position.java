package org.esgrating.register.portfolio;

import java.math.BigDecimal;
import org.esgrating.register.entity.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * One row of a portfolio, as the bank gives it.
 *
 * @param key the bank's own reference, which comes back with the row
 * @param exposure in any one currency; null if it is not given
 */
public record Position(
        @Nullable String key,
        Scheme scheme,
        String identifier,
        @Nullable BigDecimal exposure) {}
