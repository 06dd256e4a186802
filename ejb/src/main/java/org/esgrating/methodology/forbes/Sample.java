package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * The figures that a z-score was taken among. The mean and the deviation have 12 significant digits.
 *
 * @param id {@code cohort}, {@code industry}, a size or a sector
 * @param industry in lower case; null unless the sample is one industry
 * @param deviation 0 for a sample of one, or of equal values
 */
public record Sample(
        String id, Text label, @Nullable String industry, int size, BigDecimal mean, BigDecimal deviation) {}
