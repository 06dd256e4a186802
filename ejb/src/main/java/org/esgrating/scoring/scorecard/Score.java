package org.esgrating.scoring.scorecard;

import java.math.BigDecimal;
import java.util.Map;
import org.esgrating.scoring.Rational;

/**
 * A score and what it alone gives.
 *
 * @param shown to six places, and always within the range of {@code baseGrade}
 * @param components E, S and G, in that order
 */
public record Score(Rational exact, BigDecimal shown, Map<String, Rational> components, Grade baseGrade) {}
