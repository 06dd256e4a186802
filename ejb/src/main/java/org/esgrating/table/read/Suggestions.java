package org.esgrating.table.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.names.SameWords;
import org.esgrating.scoring.Decimals;
import org.jspecify.annotations.Nullable;

/** Guesses what unknown columns hold, by the words that their headings share with fields. The user has the last word. */
final class Suggestions {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}%]+");
    private static final Set<String> OF_ANY_FIGURE = SameWords.foldAll("год", "года", "году", "year");
    private static final int STEM = 5;
    private static final int SHORTEST_WORD = 3;
    private static final double LEAST_LIKENESS = 0.33;

    /** Of a heading that has every word of a field's name, and more. */
    private static final double CONTAINING = 0.55;

    private static final Pattern RATIO = Pattern.compile("%| на |/");
    private static final Pattern ROUBLES = Pattern.compile("(?iu)(?<!\\p{L})(руб|rub)");
    private static final List<Pattern> SCALES = Stream.of(
                    "тыс|thousand|ths", "млн|миллион|million|mln", "млрд|миллиард|billion|bn")
            .map(words -> Pattern.compile("(?iu)(?<!\\p{L})(" + words + ")"))
            .toList();

    /** What those who keep a list call the things in it, and its sums. */
    private static final Map<String, Set<String>> HINTS = Map.of(
            "name",
                    stems(
                            "субъект регион территория город муниципальное организация компания предприятие заёмщик region city company"),
            "exposure", stems("остаток долг требования кредит balance debt"));

    private record Guess(int column, TableField field, double likeness) {}

    private Suggestions() {}

    /** A field for each column that is not read and is like one; no field is offered twice. */
    static Map<Integer, TableField> of(Header header, Headings headings, IntPredicate holdsFigures) {
        Set<String> taken = IntStream.range(0, header.columns().size())
                .mapToObj(header.columns()::field)
                .flatMap(Stream::ofNullable)
                .map(TableField::id)
                .collect(Collectors.toCollection(HashSet::new));
        Map<TableField, List<Set<String>>> names = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (TableField field : headings.fields()) {
            List<Set<String>> own = Stream.concat(
                            field.headings().stream(),
                            Stream.of(field.label().ru(), field.label().en())
                                    .map(label -> label.replaceFirst(",[^,]*$", "")))
                    .map(Suggestions::stems)
                    .toList();
            names.put(field, own);
            own.stream().flatMap(Set::stream).distinct().forEach(stem -> uses.merge(stem, 1, Integer::sum));
        }
        List<Guess> guesses = new ArrayList<>();
        for (Cell heading : header.row().filled()) {
            if (header.columns().field(heading.column()) == null) {
                Set<String> stems = stems(heading.text());
                boolean figures = holdsFigures.test(heading.column());
                names.forEach((field, own) -> {
                    if (suits(field, heading.text(), figures)) {
                        double hinted = Collections.disjoint(stems, HINTS.getOrDefault(field.id(), Set.of())) ? 0 : 0.5;
                        double likeness = own.stream()
                                .mapToDouble(name -> likeness(stems, name, uses))
                                .reduce(hinted, Math::max);
                        // Any text passes for an answer in words, so only its heading can speak for it.
                        boolean weak = field.content() == TableField.Content.WORDS && likeness <= CONTAINING;
                        guesses.add(new Guess(heading.column(), field, weak ? 0 : likeness));
                    }
                });
            }
        }
        Map<Integer, TableField> found = new HashMap<>();
        guesses.sort(Comparator.comparingDouble(Guess::likeness).reversed());
        for (Guess guess : guesses) {
            if (guess.likeness >= LEAST_LIKENESS && !found.containsKey(guess.column) && taken.add(guess.field.id())) {
                found.put(guess.column, guess.field);
            }
        }
        return found;
    }

    /** What turns the thousands or millions of a heading into the field's own unit; null if they are the same. */
    static @Nullable BigDecimal multiplier(String heading, TableField field) {
        int given = scaleOf(heading);
        int difference = given - scaleOf(field.label().ru());
        return given == 0 || difference == 0 || !field.holdsNumbers()
                ? null
                : Decimals.trimmed(BigDecimal.ONE.scaleByPowerOfTen(3 * difference));
    }

    /** Millions of something are no share or figure per head, and roubles are nothing else. */
    private static boolean suits(TableField field, String heading, boolean figures) {
        if (!field.holdsNumbers()) {
            return !figures || field.content() == TableField.Content.IDENTIFIER;
        }
        String label = field.label().ru();
        return figures
                && !(scaleOf(heading) > 0 && RATIO.matcher(label).find())
                && !(ROUBLES.matcher(heading).find()
                        && label.contains(",")
                        && !ROUBLES.matcher(label).find());
    }

    private static int scaleOf(String text) {
        return IntStream.range(0, SCALES.size())
                .filter(i -> SCALES.get(i).matcher(text).find())
                .map(i -> i + 1)
                .findFirst()
                .orElse(0);
    }

    /** The share of their words that they have in common. A word that many fields use counts for less. */
    private static double likeness(Set<String> heading, Set<String> name, Map<String, Integer> uses) {
        ToDoubleFunction<String> weight = stem -> 1 / Math.sqrt(uses.getOrDefault(stem, 1));
        double common =
                heading.stream().filter(name::contains).mapToDouble(weight).sum();
        if (common == 0) {
            return 0;
        }
        double share = 2
                * common
                / Stream.concat(heading.stream(), name.stream())
                        .mapToDouble(weight)
                        .sum();
        return heading.containsAll(name) ? Math.max(share, CONTAINING) : share;
    }

    private static Set<String> stems(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text)
                .filter(word -> word.length() >= SHORTEST_WORD && scaleOf(word) == 0)
                .map(Spelling::fold)
                .filter(word -> !OF_ANY_FIGURE.contains(word))
                .map(word -> word.substring(0, Math.min(STEM, word.length())))
                .collect(Collectors.toSet());
    }
}
