package org.esgrating.table.rank;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.methodology.infragreen.InfragreenRequest.SourceEntry;
import org.esgrating.methodology.infragreen.InfragreenRequest.TierEntry;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.Columns;
import org.esgrating.table.input.Reading;
import org.esgrating.table.read.Place;
import org.esgrating.table.read.RowReader;
import org.jspecify.annotations.Nullable;

/** Gathers what rows say about their sources. A fact may be repeated on every row of a source, but not changed. */
final class SourceFacts {
    private static final List<String> NUMBERS = List.of("group", "type", "min", "max", "size");
    private static final List<String> BOUNDS = List.of("from", "to");
    private static final String NAME = "sources.name";
    private static final String LOWER_IS_BETTER = "lowerIsBetter";
    private static final String ID = "sources";

    private record Fact(Object value, Place place) {}

    /** The facts of a source or a tier, by their columns' ids. */
    private record Facts(Place place, Map<String, Fact> stated, Map<String, Facts> tiers) {
        Facts(Place place) {
            this(place, new HashMap<>(), new LinkedHashMap<>());
        }

        <T> @Nullable T get(String id, Class<T> type) {
            Fact fact = stated.get(id);
            return fact == null ? null : type.cast(fact.value);
        }

        @Nullable
        BigDecimal number(String id) {
            return get(id, BigDecimal.class);
        }

        Place placeOf(String id) {
            Fact fact = stated.get(id);
            return fact == null ? place : fact.place;
        }
    }

    private final Map<String, Facts> sources = new LinkedHashMap<>();
    private final Map<String, Place> firstMentions = new HashMap<>();

    /** Whether the row says anything about its source. */
    static boolean areIn(RowReader row, Columns.Found columns) {
        return isAnyFilled(row, columns, NUMBERS)
                || isAnyFilled(row, columns, BOUNDS)
                || isAnyFilled(row, columns, List.of(NAME, LOWER_IS_BETTER));
    }

    static boolean isAnyFilled(RowReader row, Columns.Found columns, List<String> ids) {
        return ids.stream().anyMatch(id -> !row.row().cell(columns.of(id)).hasNoData());
    }

    void read(String source, RowReader row, Columns.Found columns) {
        if (!areIn(row, columns)) {
            if (firstMentions.size() < Infragreen.MOST_SOURCES) {
                firstMentions.computeIfAbsent(source, first -> row.place(-1));
            }
            return;
        }
        Facts facts = of(source, row.place(-1));
        NUMBERS.forEach(id -> state(facts, id, row.number(ID, columns.of(id)), row, columns));
        state(facts, NAME, row.text(ID, columns.of(NAME)), row, columns);
        state(facts, LOWER_IS_BETTER, row.yesNo(ID, columns.of(LOWER_IS_BETTER)), row, columns);
        if (isAnyFilled(row, columns, BOUNDS)) {
            String name = Objects.requireNonNullElse(row.text(ID, columns.of("tier")), "");
            Facts tier = facts.tiers.computeIfAbsent(name, first -> new Facts(row.place(-1)));
            BOUNDS.forEach(id -> state(tier, id, row.number(ID, columns.of(id)), row, columns));
        }
    }

    /** Supplies a number that no row has stated, and tells whether it had to. */
    boolean assume(String source, String id, long number, Place place) {
        return of(source, place).stated.putIfAbsent(id, new Fact(BigDecimal.valueOf(number), place)) == null;
    }

    List<SourceEntry> entries(Reading reading) {
        firstMentions.forEach((id, place) -> reading.origin("sources[id=" + id + "]", field -> place));
        List<SourceEntry> entries = new ArrayList<>();
        sources.forEach((id, facts) -> {
            String path = "sources[" + entries.size() + "]";
            reading.origin(path, field -> facts.placeOf(field.equals("name") ? NAME : field));
            List<TierEntry> tiers = new ArrayList<>();
            facts.tiers.forEach((name, tier) -> {
                reading.origin(path + ".tiers[" + tiers.size() + "]", tier::placeOf);
                tiers.add(new TierEntry(name, tier.number("from"), tier.number("to")));
            });
            entries.add(new SourceEntry(
                    id,
                    facts.get(NAME, String.class),
                    facts.number("group"),
                    facts.number("type"),
                    facts.number("min"),
                    facts.number("max"),
                    facts.number("size"),
                    facts.get(LOWER_IS_BETTER, Boolean.class),
                    tiers.isEmpty() ? null : tiers));
        });
        return entries;
    }

    private Facts of(String source, Place place) {
        Facts facts = sources.computeIfAbsent(source, first -> new Facts(place));
        CohortFaults.limit(ID, sources.size(), Infragreen.MOST_SOURCES);
        return facts;
    }

    private static void state(Facts facts, String id, @Nullable Object value, RowReader row, Columns.Found columns) {
        if (value == null) {
            return;
        }
        Fact first = facts.stated.computeIfAbsent(id, absent -> new Fact(value, row.place(columns.of(id))));
        boolean same = (value instanceof BigDecimal number && first.value instanceof BigDecimal earlier)
                ? number.compareTo(earlier) == 0
                : value.equals(first.value);
        if (!same) {
            row.refuse(
                    ID,
                    columns.of(id),
                    Codes.CONTRADICTION,
                    Text.of(
                            "Для этого источника уже указано другое значение; оставьте одно. %s.",
                            "Another value is already given for this source; keep one. %s.", first.place.describe()));
        }
    }
}
