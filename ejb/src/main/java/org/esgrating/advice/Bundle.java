package org.esgrating.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;

/**
 * Changes made together, with what they cost and what they add to the score. Joining two keeps them as parts, so
 * that the many bundles which are thrown away never copy their changes.
 */
record Bundle(Rational cost, int size, Rational gain, Map<Question, Value> own, List<Bundle> parts) {

    static final Bundle NOTHING = new Bundle(Rational.ZERO, 0, Rational.ZERO, Map.of(), List.of());
    static final Comparator<Bundle> CHEAPEST_FIRST = Comparator.comparing(Bundle::cost)
            .thenComparingInt(Bundle::size)
            .thenComparing(Bundle::gain, Comparator.reverseOrder());

    private static final int WIDEST_JOIN = 2_000_000;

    /** Drops every bundle that gains no more than a cheaper one. The rest rise in both cost and gain. */
    static List<Bundle> frontier(List<Bundle> bundles) {
        List<Bundle> sorted = new ArrayList<>(bundles);
        sorted.sort(CHEAPEST_FIRST);
        List<Bundle> frontier = new ArrayList<>();
        for (Bundle bundle : sorted) {
            if (frontier.isEmpty() || bundle.gain.isAbove(frontier.get(frontier.size() - 1).gain)) {
                frontier.add(bundle);
            }
        }
        return frontier;
    }

    /** The frontier of taking one bundle from each list. */
    static List<Bundle> join(List<Bundle> first, List<Bundle> second) {
        FactorTable.limit("costs", (long) first.size() * second.size(), WIDEST_JOIN);
        List<Bundle> joined = new ArrayList<>(first.size() * second.size());
        for (Bundle b : second) {
            for (Bundle a : first) {
                joined.add(
                        new Bundle(a.cost.plus(b.cost), a.size + b.size, a.gain.plus(b.gain), Map.of(), List.of(a, b)));
            }
        }
        return frontier(joined);
    }

    Bundle withGain(Rational other) {
        return new Bundle(cost, size, other, own, parts);
    }

    Map<Question, Value> changes() {
        Map<Question, Value> changes = new HashMap<>();
        addTo(changes);
        return changes;
    }

    private void addTo(Map<Question, Value> changes) {
        changes.putAll(own);
        for (Bundle part : parts) {
            if (part.size > 0) {
                part.addTo(changes);
            }
        }
    }
}
