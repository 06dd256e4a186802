package org.esgrating.methodology.infragreen;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;

/**
 * The figures of the formula.
 *
 * @param coverage what a company earns for being in every source
 */
record Weights(List<Rational> groups, List<Rational> types, Rational coverage, int leastCitations, Text clause) {
    Rational ofGroup(Source source) {
        return groups.get(source.group() - 1);
    }

    Rational of(Source source) {
        return ofGroup(source).times(types.get(source.type().number() - 1));
    }
}
