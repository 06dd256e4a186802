package org.esgrating.methodology.ranking;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Competition ranks: equals share a rank, and the next is skipped (1, 2, 2, 4). */
public final class Ranks {
    private Ranks() {}

    /** Each item's rank, by its key. */
    public static <T> Map<String, Integer> overall(List<T> items, Function<T, String> key, Comparator<T> bestFirst) {
        List<T> sorted = items.stream().sorted(bestFirst).toList();
        Map<String, Integer> ranks = new HashMap<>();
        int rank = 1;
        for (int i = 0; i < sorted.size(); i++) {
            if (bestFirst.compare(sorted.get(rank - 1), sorted.get(i)) != 0) {
                rank = i + 1;
            }
            ranks.put(key.apply(sorted.get(i)), rank);
        }
        return ranks;
    }

    /** Each item's rank among those of its industry, by its key. */
    public static <T> Map<String, Integer> byIndustry(
            List<T> items, Function<T, String> key, Function<T, String> industry, Comparator<T> bestFirst) {
        Map<String, Integer> ranks = new HashMap<>();
        items.stream()
                .collect(Collectors.groupingBy(item -> Fields.industry(industry.apply(item))))
                .values()
                .forEach(members -> ranks.putAll(overall(members, key, bestFirst)));
        return ranks;
    }
}
