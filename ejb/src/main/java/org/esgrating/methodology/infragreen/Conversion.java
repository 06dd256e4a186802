package org.esgrating.methodology.infragreen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.esgrating.methodology.infragreen.Listing.Published;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;

/** Turns what the sources published into points from 0 to 100 (INF-1). */
final class Conversion {
    private static final Rational HALF = Rational.of(1, 2);

    /** The points, with the words for them, which are made only for a trace. */
    record Converted(Rational points, Supplier<Text> explanation) {}

    private final Map<String, Rational> best = new HashMap<>();
    private final Map<String, Map<String, List<Rational>>> placesByTier = new HashMap<>();

    Conversion(List<Published> all) {
        for (Published each : all) {
            Source source = each.source();
            if (!each.converted() && source.type() == SourceType.FIGURE) {
                best.merge(source.id(), each.number(), source.lowerIsBetter() ? Rational::min : Rational::max);
            } else if (!each.converted() && source.type() == SourceType.PLACE_IN_TIER) {
                places(each).add(each.number());
            }
        }
        placesByTier.values().forEach(tiers -> tiers.values().forEach(Collections::sort));
    }

    Converted convert(Published result) {
        if (result.converted()) {
            return new Converted(
                    result.number(), () -> new Text("Баллы указаны в запросе.", "The request gave the points."));
        }
        return switch (result.source().type()) {
            case SCORE -> onScale(result.source(), result.number(), () -> Text.same(""));
            case PLACE_IN_TIER -> placeInTier(result);
            case TIER -> middleOfTier(result);
            case FIGURE -> againstBest(result);
            case PLACE -> place(result);
        };
    }

    private static Converted onScale(Source source, Rational value, Supplier<Text> origin) {
        Rational max = Objects.requireNonNull(source.max());
        return new Converted(
                percent(value.minus(source.min()), max.minus(source.min())),
                () -> origin.get()
                        .then(Text.of(
                                "Значение %s на шкале от %s до %s.",
                                "The value is %s on a scale from %s to %s.", value, source.min(), max)));
    }

    private Converted placeInTier(Published result) {
        Source.Tier tier = Objects.requireNonNull(result.tier());
        List<Rational> places = places(result);
        // The comparator never finds a match, so the search ends just before the first equal place.
        int ahead = -1 - Collections.binarySearch(places, result.number(), (each, own) -> each.isBelow(own) ? -1 : 1);
        Rational depth = Rational.of(ahead).plus(HALF).dividedBy(Rational.of(places.size()));
        return onScale(
                result.source(),
                tier.to().minus(tier.to().minus(tier.from()).times(depth)),
                () -> Text.of(
                        "Место %s на уровне %s (от %s до %s); результатов на уровне: %s, из них выше: %s. ",
                        "Place %s in the tier %s (%s to %s); results in the tier: %s, with a better place: %s. ",
                        result.number(),
                        Text.quoted(tier.name()),
                        tier.from(),
                        tier.to(),
                        places.size(),
                        ahead));
    }

    private static Converted middleOfTier(Published result) {
        Source.Tier tier = Objects.requireNonNull(result.tier());
        return onScale(
                result.source(),
                tier.from().plus(tier.to()).times(HALF),
                () -> Text.of(
                        "Середина уровня %s (от %s до %s). ",
                        "The middle of the tier %s (%s to %s). ", Text.quoted(tier.name()), tier.from(), tier.to()));
    }

    private Converted againstBest(Published result) {
        Rational top = Objects.requireNonNull(best.get(result.source().id()));
        if (result.source().lowerIsBetter()) {
            return new Converted(
                    percent(top, result.number()),
                    () -> Text.of(
                            "Значение %s при лучшем (наименьшем) %s.",
                            "The value is %s, and the best (lowest) is %s.", result.number(), top));
        }
        return new Converted(
                top.signum() == 0 ? Rational.ZERO : percent(result.number(), top),
                () -> Text.of(
                        "Значение %s при лучшем (наибольшем) %s.",
                        "The value is %s, and the best (highest) is %s.", result.number(), top));
    }

    private static Converted place(Published result) {
        Rational size = Objects.requireNonNull(result.source().size());
        return new Converted(
                percent(size.minus(result.number()).plus(Rational.ONE), size),
                () -> Text.of("Место %s из %s.", "Place %s of %s.", result.number(), size));
    }

    private List<Rational> places(Published result) {
        return placesByTier
                .computeIfAbsent(result.source().id(), first -> new HashMap<>())
                .computeIfAbsent(Objects.requireNonNull(result.tier()).name(), first -> new ArrayList<>());
    }

    private static Rational percent(Rational part, Rational whole) {
        return Rational.HUNDRED.times(part).dividedBy(whole);
    }
}
