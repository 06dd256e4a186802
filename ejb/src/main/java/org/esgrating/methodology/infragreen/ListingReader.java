package org.esgrating.methodology.infragreen;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.methodology.infragreen.InfragreenRequest.ResultEntry;
import org.esgrating.methodology.infragreen.Listing.Published;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.methodology.ranking.Fields;
import org.esgrating.names.SameWords;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.jspecify.annotations.Nullable;

/** Holds each result against its source. */
final class ListingReader {
    private static final Interval POINTS = Interval.parse("0..100");
    private static final Interval FROM_ZERO = Interval.parse(">= 0");
    private static final Interval ABOVE_ZERO = Interval.parse("> 0");
    private static final Text UNUSED = new Text(
            "Поле не учтено: оно не нужно источнику этого типа, либо вместо него указаны баллы (points).",
            "The field is ignored: a source of this type does not use it, or points were given in its place.");

    private final Sources sources;
    private final CohortFaults faults;
    private final Set<String> incomplete = new HashSet<>();

    ListingReader(Sources sources, CohortFaults faults) {
        this.sources = sources;
        this.faults = faults;
    }

    Listing read(int index, ResultEntry entry) {
        CohortFaults.Place place = faults.at("results[" + index + "]", () -> who(entry, index + 1));
        String key = place.text("key", entry.key(), Fields.LONGEST_KEY);
        String name = place.text("name", entry.name(), Fields.LONGEST_NAME);
        String industry = place.text("industry", entry.industry(), Fields.LONGEST_NAME);
        String sourceId = place.requiredText("source", entry.source(), Fields.LONGEST_KEY);
        Source source = sources.find(sourceId, place);
        return source == null
                ? new Listing(index, key, name, industry, sourceId, null, List.of(), place)
                : new Listing(
                        index,
                        key,
                        name,
                        industry,
                        sourceId,
                        published(entry, source, place),
                        unused(entry, source, place),
                        place);
    }

    private static Text who(ResultEntry entry, int number) {
        List<Text> known = Stream.of(Fields.trimmed(entry.key()), Fields.trimmed(entry.name()))
                .filter(text -> !text.isEmpty())
                .map(Text::quoted)
                .toList();
        return known.isEmpty()
                ? Text.of("Результат %s", "Result %s", number)
                : Text.of("Компания %s", "Company %s", Text.join(Text.same(", "), known));
    }

    private @Nullable Published published(ResultEntry entry, Source source, CohortFaults.Place place) {
        if (entry.points() != null) {
            Rational points = place.number("points", entry.points(), POINTS);
            return points == null ? null : new Published(source, true, points, null);
        }
        if (!source.sound() || !isComplete(source)) {
            return null;
        }
        Source.Tier tier = source.type().reads("tier") ? tier(entry, source, place) : null;
        Rational number = switch (source.type()) {
            case SCORE -> place.number("value", entry.value(), new Interval(source.min(), true, source.max(), true));
            case FIGURE -> place.number("value", entry.value(), source.lowerIsBetter() ? ABOVE_ZERO : FROM_ZERO);
            case PLACE, PLACE_IN_TIER ->
                place.whole("place", entry.place(), new Interval(Rational.ONE, true, source.size(), true));
            case TIER -> Rational.ZERO;
        };
        return number == null ? null : new Published(source, false, number, tier);
    }

    /** A source is asked for its scale only when a result needs it, and only once. */
    private boolean isComplete(Source source) {
        List<String> lacking = source.lacking();
        if (!lacking.isEmpty() && incomplete.add(source.id())) {
            lacking.forEach(field -> source.place()
                    .refuse(
                            field,
                            Codes.REQUIRED,
                            Text.of(
                                    "Чтобы перевести результаты источника типа %s в баллы, нужно поле %s. Задайте его в sources или укажите в результатах points.",
                                    "A source of type %s needs the field %s to turn its results into points. Give it in sources, or give the results' points.",
                                    source.type().number(),
                                    field)));
        }
        return lacking.isEmpty();
    }

    private static Source.@Nullable Tier tier(ResultEntry entry, Source source, CohortFaults.Place place) {
        String name = place.requiredText("tier", entry.tier(), Fields.LONGEST_KEY);
        Source.Tier tier = source.tiers().containsKey(name) ? source.tiers().get(name) : spelledOtherwise(name, source);
        if (tier == null && !name.isEmpty()) {
            place.refuse(
                    "tier",
                    "unknown-tier",
                    Text.of(
                            "У источника %s нет уровня (tier) %s. Допускаются: %s.",
                            "The source %s has no tier %s. Allowed: %s.",
                            Text.quoted(source.id()),
                            Text.quoted(name),
                            Sources.listed(source.tiers().keySet())));
        }
        return tier;
    }

    private static Source.@Nullable Tier spelledOtherwise(String name, Source source) {
        String folded = SameWords.fold(name);
        List<Source.Tier> alike = source.tiers().values().stream()
                .filter(tier -> SameWords.fold(tier.name()).equals(folded))
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private static List<Warning> unused(ResultEntry entry, Source source, CohortFaults.Place place) {
        return Stream.of(
                        entry.value() == null ? "" : "value",
                        Fields.trimmed(entry.tier()).isEmpty() ? "" : "tier",
                        entry.place() == null ? "" : "place")
                .filter(field -> !field.isEmpty()
                        && (entry.points() != null || !source.type().reads(field)))
                .map(field -> new Warning(place.path() + "." + field, Codes.IGNORED, UNUSED))
                .toList();
    }
}
