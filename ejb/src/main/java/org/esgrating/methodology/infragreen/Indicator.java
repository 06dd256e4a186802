package org.esgrating.methodology.infragreen;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.esgrating.methodology.infragreen.InfragreenTrace.SourceStep;
import org.esgrating.methodology.infragreen.Listing.Published;
import org.esgrating.methodology.ranking.Ranks;
import org.esgrating.names.NameOrder;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.jspecify.annotations.Nullable;

/** Scores and ranks the companies of one request. */
final class Indicator {
    private static final List<String> CONVERTED = List.of("INF-1");
    private static final List<String> EXCLUDED = List.of("INF-2");
    private static final Warning NOT_IN_GROUP_ONE = new Warning(
            "rank",
            "no-group-1-source",
            new Text(
                    "Компании нет ни в одном источнике группы 1, который оценивает и E, и S, и G.",
                    "No source of group 1, which covers E, S and G together, lists the company."),
            EXCLUDED);
    private static final Warning NO_INDUSTRY = new Warning(
            "industry",
            "no-industry",
            new Text(
                    "Отрасль не указана; место в отрасли определено среди компаний без отрасли.",
                    "No industry was given, so its industry rank is among the companies that have none."));

    private record Scored(
            Company company,
            BigDecimal score,
            List<Warning> exclusions,
            @Nullable InfragreenTrace trace) {
        String key() {
            return company.key();
        }

        int citations() {
            return company.members().size();
        }
    }

    private final Weights weights;
    private final Rational baseWeight;
    private final Conversion conversion;
    private final Warning tooFewCitations;

    Indicator(Weights weights, Collection<Source> sources, List<Listing> listings) {
        this.weights = weights;
        this.baseWeight = sum(sources.stream().map(weights::ofGroup));
        this.conversion =
                new Conversion(listings.stream().map(Indicator::published).toList());
        this.tooFewCitations = new Warning(
                "rank",
                "too-few-citations",
                Text.of(
                        "Компания упомянута менее чем в %s {источнике|источниках|источниках}.",
                        "The company is in fewer than %s {source|sources}.", weights.leastCitations()),
                EXCLUDED);
    }

    List<InfragreenResult> rank(List<Company> companies, boolean withTrace) {
        Comparator<Scored> byScore = Comparator.comparing(Scored::score).reversed();
        List<Scored> all = companies.stream()
                .map(company -> score(company, withTrace))
                .sorted(Comparator.<Scored, Boolean>comparing(each -> !each.exclusions.isEmpty())
                        .thenComparing(byScore)
                        .thenComparing(Scored::key, NameOrder.ALPHABETICAL))
                .toList();
        List<Scored> ranked =
                all.stream().filter(each -> each.exclusions.isEmpty()).toList();
        Map<String, Integer> overall = Ranks.overall(ranked, Scored::key, byScore);
        Map<String, Integer> byIndustry =
                Ranks.byIndustry(ranked, Scored::key, each -> each.company.industry(), byScore);
        Map<String, Integer> byCitations = Ranks.overall(
                ranked, Scored::key, Comparator.comparingInt(Scored::citations).reversed());
        return all.stream()
                .map(each -> new InfragreenResult(
                        each.key(),
                        each.company.name(),
                        each.company.industry(),
                        shown(each.score),
                        each.citations(),
                        overall.get(each.key()),
                        byIndustry.get(each.key()),
                        byCitations.get(each.key()),
                        each.exclusions,
                        warnings(each),
                        rulings(each),
                        each.trace))
                .toList();
    }

    private Scored score(Company company, boolean withTrace) {
        List<Source> sources = company.members().stream()
                .map(member -> published(member.listing()).source())
                .toList();
        Rational most = sum(sources.stream().map(weights::of)).times(Rational.HUNDRED);
        Rational cited = sum(sources.stream().map(weights::ofGroup));
        Rational coverage = weights.coverage().times(cited).dividedBy(baseWeight);
        List<Rational> terms = new ArrayList<>();
        List<SourceStep> steps = new ArrayList<>();
        for (Company.Member member : company.members()) {
            Published result = published(member.listing());
            Conversion.Converted converted = conversion.convert(result);
            terms.add(converted.points().times(weights.of(result.source()).dividedBy(most)));
            if (withTrace) {
                steps.add(step(member, result, converted));
            }
        }
        InfragreenTrace trace = withTrace
                ? new InfragreenTrace(
                        weights.clause(),
                        shown(ExactSum.of(terms)),
                        coverage.shown(),
                        cited.shown(),
                        baseWeight.shown(),
                        List.copyOf(steps))
                : null;
        terms.add(coverage);
        return new Scored(company, ExactSum.of(terms), exclusions(sources), trace);
    }

    private SourceStep step(Company.Member member, Published result, Conversion.Converted converted) {
        Source source = result.source();
        return new SourceStep(
                source.id(),
                source.label(),
                source.group(),
                source.type().number(),
                member.listing().index(),
                member.listing().name(),
                member.matchedBy(),
                converted.explanation().get(),
                converted.points().shown(),
                weights.of(source).shown(),
                result.converted() ? List.of() : CONVERTED);
    }

    private List<Warning> exclusions(List<Source> sources) {
        List<Warning> exclusions = new ArrayList<>();
        if (sources.size() < weights.leastCitations()) {
            exclusions.add(tooFewCitations);
        }
        if (sources.stream().noneMatch(source -> source.group() == 1)) {
            exclusions.add(NOT_IN_GROUP_ONE);
        }
        return List.copyOf(exclusions);
    }

    private static List<Warning> warnings(Scored scored) {
        boolean adrift =
                scored.exclusions.isEmpty() && scored.company.industry().isEmpty();
        return Stream.concat(
                        scored.company.members().stream().flatMap(member -> member.listing().warnings().stream()),
                        adrift ? Stream.of(NO_INDUSTRY) : Stream.empty())
                .toList();
    }

    /** INF-2 decides only for a company that fails one condition and meets the other. */
    private static List<String> rulings(Scored scored) {
        boolean converted = scored.company.members().stream()
                .anyMatch(member -> !published(member.listing()).converted());
        return Stream.of(
                        converted ? CONVERTED : List.<String>of(),
                        scored.exclusions.size() == 1 ? EXCLUDED : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    private static Published published(Listing listing) {
        return Objects.requireNonNull(listing.published());
    }

    private static Rational sum(Stream<Rational> numbers) {
        return numbers.reduce(Rational.ZERO, Rational::plus);
    }

    private static BigDecimal shown(BigDecimal number) {
        return Decimals.trimmed(number.setScale(Rational.SHOWN_PLACES, RoundingMode.HALF_UP));
    }
}
