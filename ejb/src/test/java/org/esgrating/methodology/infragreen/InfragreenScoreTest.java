package org.esgrating.methodology.infragreen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.methodology.infragreen.Lists.rank;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.methodology.infragreen.InfragreenTrace.SourceStep;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfragreenScoreTest {
    private static final String TIERS = "max:10, tiers:[{name:'A', from:6, to:10}, {name:'B', from:2, to:6}]";

    /** Companies 0, 1 and so on, each with one result in one source. */
    private static List<SourceStep> steps(String source, String results) {
        String[] each = results.split(";", -1);
        String listed = IntStream.range(0, each.length)
                .mapToObj(i -> "{key:'" + i + "', source:'s'," + each[i] + "}")
                .collect(Collectors.joining(","));
        return rank("sources:[{id:'s', group:1," + source.replace("TIERS", TIERS) + "}], results:[" + listed + "]")
                .results()
                .stream()
                .sorted(Comparator.comparing(InfragreenResult::key))
                .map(result -> result.trace().sources().get(0))
                .toList();
    }

    private static String listed(String key, String industry, int points, String... sources) {
        return Stream.of(sources)
                .map(source ->
                        "{key:'%s', industry:'%s', source:'%s', points:%s}".formatted(key, industry, source, points))
                .collect(Collectors.joining(","));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type:1, max:8 | value:2; value:8; value:0 | 25 100 0 | The value is 2 on a scale from 0 to 8.
            type:1, min:-2, max:8 | value:-1 | 10 | from -2 to 8
            type:2, TIERS | tier:'A',place:7; tier:'A',place:1; tier:'B',place:9 | 70 90 40 | in the tier: 2, with a better place: 1. The value is 7
            type:2, TIERS | tier:'A',place:2; tier:'A',place:1; tier:'A',place:2; tier:'A',place:4 | 85 95 85 65 | Place 2 in the tier "A" (6 to 10)
            type:2, TIERS | tier:'A',place:2; tier:'A',place:1,points:3 | 80 3 | in the tier: 1
            type:3, min:2, TIERS | tier:'A'; tier:'B' | 75 25 | The middle of the tier "A" (6 to 10). The value is 8
            type:4 | value:2; value:8; value:0; value:99,points:1 | 25 100 0 1 | (highest) is 8
            type:4 | value:0; value:0 | 0 0 | (highest) is 0
            type:4, lowerIsBetter:true | value:8; value:2 | 25 100 | (lowest) is 2
            type:5, size:4 | place:4; place:1 | 25 100 | Place 4 of 4.
            type:5 | points:12.5 | 12.5 | The request gave the points.
            """)
    void converts(String source, String results, String points, String explanation) {
        List<SourceStep> steps = steps(source, results);

        assertThat(steps).map(step -> step.points().toString()).containsExactly(points.split(" "));
        assertThat(steps.get(0).explanation().en()).contains(explanation);
    }

    @Test
    void theBaseOf2023HasTheAppendixsGroupsAndTypes() {
        String[] all = IntStream.rangeClosed(1, 23).mapToObj(String::valueOf).toArray(String[]::new);
        InfragreenResult result = rank("base:'2023', results:[" + listed("a", "Oil", 100, all) + "]")
                .results()
                .get(0);

        assertThat(result.score()).isEqualTo("1.25");
        assertThat(result.trace().baseWeight()).isEqualTo("11.19");
        assertThat(result.trace().sources().stream()
                        .map(step -> step.group() + "" + step.type())
                        .collect(Collectors.joining(" ")))
                .isEqualTo("13 12 11 11 13 12 13 11 24 21 35 33 43 43 41 42 41 44 44 45 44 43 42");
    }

    @Test
    void theScoreIsQualityPlusCoverage() {
        InfragreenResult result = rank("""
                base:'2023', sources:[{id:'11', size:2}, {id:'own', name:'Our list', group:2, type:2}],
                results:[{key:'a', source:'3', points:100}, {key:'a', source:'11', place:2}, {key:'a', source:'own', points:0}]""").results().get(0);

        // (100 + 50 × 0.0825) / 161.05, and 0.25 × 1.99 / 11.85.
        assertThat(result.trace().quality()).isEqualTo("0.646538");
        assertThat(result.trace().coverage()).isEqualTo("0.041983");
        assertThat(result.trace().citedWeight()).isEqualTo("1.99");
        assertThat(result.score()).isEqualTo("0.688521");
        assertThat(result.trace().sources())
                .extracting(
                        step -> step.label().en(),
                        step -> step.weight().toString(),
                        SourceStep::result,
                        SourceStep::rulings)
                .containsExactly(
                        tuple("ESG ranking of industrial companies", "1", 0, List.of()),
                        tuple("National corporate governance index", "0.0825", 1, List.of("INF-1")),
                        tuple("Our list", "0.528", 2, List.of()));
        assertThat(result.rulings()).containsExactly("INF-1");
        assertThat(result.warnings()).map(Warning::code).containsExactly("no-industry");
    }

    @Test
    void onlyCompaniesWithThreeCitationsOneInGroupOneAreRanked() {
        List<InfragreenResult> results = rank("base:'2023', results:["
                        + String.join(
                                ",",
                                listed("few", "", 100, "1", "2"),
                                listed("narrow", "Oil", 90, "9", "10", "11"),
                                listed("neither", "Oil", 0, "9"),
                                listed("d", "Oil", 10, "1", "9", "10", "11"),
                                listed("c", "Gas", 50, "1", "9", "10"),
                                listed("b", "OIL", 50, "2", "9", "10"),
                                listed("a", "Oil", 70, "1", "9", "10"))
                        + "]")
                .results();

        assertThat(results)
                .map(each -> "%s %s %s %s %s %s"
                        .formatted(
                                each.key(),
                                each.rank(),
                                each.industryRank(),
                                each.citationRank(),
                                each.exclusions().stream().map(Warning::code).toList(),
                                each.rulings()))
                .containsExactly(
                        "a 1 1 2 [] []",
                        "b 2 2 2 [] []",
                        "c 2 1 2 [] []",
                        "d 4 3 1 [] []",
                        "few null null null [too-few-citations] [INF-2]",
                        "narrow null null null [no-group-1-source] [INF-2]",
                        "neither null null null [too-few-citations, no-group-1-source] []");
        assertThat(results).flatMap(InfragreenResult::warnings).isEmpty();
    }

    @Test
    void equalSumsOfEndlessFractionsAreEqual() {
        Rational third = Rational.of(1, 3);

        assertThat(ExactSum.of(List.of(third, third, third)))
                .isEqualByComparingTo("1")
                .isEqualTo(ExactSum.of(List.of(Rational.ONE)));
    }

    @Test
    void anOverriddenDetailAndAnUnusedFieldAreWarnedOf() {
        InfragreenRanking ranking = rank("""
                base:'2023', sources:[{id:'3', type:1, max:5}, {id:'3', max:10}],
                results:[{key:'a', source:'3', value:5, tier:'A', place:1}, {key:'a', source:'4', value:1, points:50}]""");

        assertThat(ranking.warnings()).map(Warning::id).containsExactly("sources[1].max");
        assertThat(ranking.results().get(0).trace().quality()).isEqualTo("0.5");
        assertThat(ranking.results().get(0).warnings())
                .map(Warning::id)
                .containsExactly("results[0].tier", "results[0].place", "results[1].value");
    }

    @Test
    void theQuestionnaireDescribesTheFieldsAndTheBase() {
        Questionnaire fields = Lists.SERVICE.questionnaire(null);

        assertThat(Lists.SERVICE.about().id()).isEqualTo("infragreen");
        assertThat(fields.sections()).map(Section::id).containsExactly("request", "sources", "results");
        assertThat(fields.question("source").orElseThrow().options()).hasSize(23);
        assertThat(fields.question("source")
                        .orElseThrow()
                        .option("18")
                        .orElseThrow()
                        .help()
                        .en())
                .isEqualTo("Group 4, type 4. Published by AK&M.");
        assertThat(fields.question("key").orElseThrow().options()).isEmpty();
    }
}
