package org.esgrating.names;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds names that may be one company's. To stay within n log n, a name is held only against its neighbours in
 * alphabetical order, read forwards and backwards, so a pair that differs at both ends can be missed.
 */
public final class NearNames {
    private static final int NEIGHBOURS = 4;
    private static final int LETTERS_FOR_ONE_EDIT = 5;
    private static final int LETTERS_FOR_TWO_EDITS = 12;
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)");
    private static final Pattern FOOTNOTE = Pattern.compile("(?<=[^\\d( -]) ?\\d\\)$");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern NOT_DIGITS = Pattern.compile("\\D+");
    private static final Set<String> GENERIC = Set.of(Letters.fold(
                    "группа групп компаний компания гк холдинг корпорация концерн банк нк акб кб group holding company bank pao zao pjsc")
            .split(" ", -1));

    /** Two places in the list of names, the lower first. */
    public record Pair(int first, int second) {}

    private NearNames() {}

    /**
     * The pairs that differ only in punctuation, a part in brackets, a footnote, a word such as «группа», or a slip of one letter
     * (two in a long name). Names with different digits, such as ТГК-1 and ТГК-2, are never near.
     */
    public static List<Pair> among(List<String> names) {
        List<String> cores = names.stream().map(NearNames::core).toList();
        SortedSet<Pair> pairs =
                new TreeSet<>(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second));
        addNeighbours(cores, pairs);
        addNeighbours(
                cores.stream()
                        .map(core -> new StringBuilder(core).reverse().toString())
                        .toList(),
                pairs);
        return List.copyOf(pairs);
    }

    private static void addNeighbours(List<String> cores, Set<Pair> pairs) {
        List<String> digits = cores.stream()
                .map(core -> NOT_DIGITS.matcher(core).replaceAll(""))
                .toList();
        List<Integer> sorted = IntStream.range(0, cores.size())
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(digits::get).thenComparing(cores::get))
                .toList();
        for (int i = 0; i < sorted.size(); i++) {
            int one = sorted.get(i);
            for (int other : sorted.subList(Math.max(0, i - NEIGHBOURS), i)) {
                if (digits.get(one).equals(digits.get(other)) && areNear(cores.get(one), cores.get(other))) {
                    pairs.add(new Pair(Math.min(one, other), Math.max(one, other)));
                }
            }
        }
    }

    private static String core(String name) {
        String words = CompanyNames.words(name);
        String core = Arrays.stream(GAPS.split(
                        FOOTNOTE.matcher(BRACKETS.matcher(words).replaceAll(" "))
                                .replaceFirst(""),
                        -1))
                .filter(word -> !GENERIC.contains(word))
                .collect(Collectors.joining());
        return core.isEmpty() ? words : core;
    }

    private static boolean areNear(String one, String other) {
        int letters = Math.min(one.length(), other.length());
        int edits = (letters >= LETTERS_FOR_ONE_EDIT ? 1 : 0) + (letters >= LETTERS_FOR_TWO_EDITS ? 1 : 0);
        return isWithin(one, 0, other, 0, edits);
    }

    /** Whether the rests of two texts are at most so many edits apart. Linear, where a full table is quadratic. */
    private static boolean isWithin(String one, int from, String other, int otherFrom, int edits) {
        int i = from;
        int j = otherFrom;
        while (i < one.length() && j < other.length() && one.charAt(i) == other.charAt(j)) {
            i++;
            j++;
        }
        if (i == one.length() || j == other.length()) {
            return (one.length() - i) + (other.length() - j) <= edits;
        }
        return edits > 0
                && (isWithin(one, i + 1, other, j + 1, edits - 1)
                        || isWithin(one, i + 1, other, j, edits - 1)
                        || isWithin(one, i, other, j + 1, edits - 1));
    }
}
