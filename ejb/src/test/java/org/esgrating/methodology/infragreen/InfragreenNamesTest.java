package org.esgrating.methodology.infragreen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.methodology.infragreen.Lists.rank;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.methodology.infragreen.InfragreenRanking.NearMatch;
import org.esgrating.methodology.ranking.Cohorts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfragreenNamesTest {
    /** Each result is in a source of its own. */
    private static InfragreenRanking joined(String results, String aliases) {
        String[] each = results.split(";", -1);
        String listed = IntStream.range(0, each.length)
                .mapToObj(i -> "{source:'" + (i + 1) + "', points:1," + each[i] + "}")
                .collect(Collectors.joining(","));
        return rank("base:'2023', results:[" + listed + "], aliases:{" + aliases + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name:'ПАО «Клён»'; name:'КЛЕН'; name:'Дуб' | "" | дуб name, клен name name
            name:'Клён, АО'; key:'7', name:'Клен'; key:'7', name:'Явор'; name:'явор' | "" | 7 name key key name
            key:'7', name:'Клён'; key:'8', name:'Клён' | "" | 7 key, 8 key
            key:'7', name:'Клён'; key:'8', name:'Клён'; name:'Клён' | 'ООО Клен':'8' | 7 key, 8 key alias
            key:'7'; key:'8', name:'Клён'; name:'Клён' | '8':'7' | 7 key alias name
            key:'9'; key:'8'; name:'Клён' | 'Клён':'9', '9':'8', '8':'7', '7':'7' | 7 alias alias alias
            key:'9'; key:'8' | '8':'7', '9':'8' | 7 alias alias
            name:'Клён-Юг'; name:'АО Клён' | 'Клён-Юг':'Клён' | Клён alias name
            key:'Клён', name:'Явор'; name:'Клён'; name:'Дуб' | 'Дуб':'Клён' | Клён key alias, клен name
            name:'Green Maple'; key:'greenmaple' | "" | greenmaple name key
            """)
    void joins(String results, String aliases, String companies) {
        assertThat(joined(results, aliases).results())
                .map(result -> result.trace().sources().stream()
                        .map(InfragreenTrace.SourceStep::matchedBy)
                        .collect(Collectors.joining(" ", result.key() + " ", "")))
                .containsExactlyInAnyOrder(companies.split(", "));
    }

    @Test
    void theNameAndTheIndustryAreTheFirstThatAreGiven() {
        assertThat(joined(
                                "key:'7'; key:'7', name:'Клён'; key:'7', name:'Явор', industry:'Лес'; key:'7', industry:'Сад'; key:'8'",
                                "")
                        .results())
                .extracting(InfragreenResult::name, InfragreenResult::industry)
                .containsExactly(tuple("Клён", "Лес"), tuple("8", ""));
    }

    @Test
    void aNearNameIsSuggestedUnlessBothHaveKeys() {
        InfragreenRanking ranking = joined(
                "key:'1', name:'Клён-Юг'; name:'Клён Юг'; key:'2', name:'Ромашка'; key:'3', name:'Ромашки'; name:'Лютик'; name:'Лютики'",
                "");

        assertThat(ranking.results()).hasSize(6);
        assertThat(ranking.suggestions())
                .containsExactly(
                        new NearMatch("кленюг", "Клён Юг", "1", "Клён-Юг"),
                        new NearMatch("лютик", "Лютик", "лютики", "Лютики"));
    }

    @ParameterizedTest
    @CsvSource({"1000, 0", "1001, 1"})
    void suggestionsAreLimited(int pairs, int warnings) {
        String results = IntStream.range(0, pairs)
                .mapToObj(i ->
                        "{name:'Клён-%s', source:'1', points:1},{name:'Клён %1$s', source:'1', points:1}".formatted(i))
                .collect(Collectors.joining(","));
        InfragreenRanking ranking = rank("base:'2023', results:[" + results + "]");

        assertThat(ranking.suggestions()).hasSize(1000);
        assertThat(ranking.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            key:'7', name:'Клён'; key:'8', name:'АО Клен'; name:'клён' | "" | results[2].name ambiguous-name | several keys: 7, 8.
            name:'Клён' | 'Клён':'7', 'КЛЕН':'8' | results[0].name ambiguous-name | Company "Клён".
            name:'«»' | "" | results[0].name required | key or name
            industry:'Лес' | "" | results[0].name required | Result 1.
            key:'7' | '7':'8', '8':'7' | aliases.7 contradiction | Aliases. The chain from "7"
            key:'7' | '7':'8', ' 7':'9', '7 ':'8' | aliases. 7 duplicate | "8" and "9"
            key:'7' | '7':'' | aliases.7 required | is required
            """)
    void refuses(String results, String aliases, String fault, String message) {
        assertThat(Cohorts.faults(() -> joined(results, aliases))).containsExactly(fault);
        assertThat(Cohorts.refusal(() -> joined(results, aliases)).getMessage()).contains(message);
    }

    @Test
    void twoResultsInOneSourceAreRefusedAndBothNamed() {
        Runnable call = () -> rank("""
                base:'2023', aliases:{'8':'7'},
                results:[{key:'7', name:'Клён', source:'1', points:1}, {key:'8', name:'Явор', source:'1', points:2}]""");

        assertThat(Cohorts.faults(call)).containsExactly("results[1].source duplicate");
        assertThat(Cohorts.refusal(call).getMessage()).contains("Company \"8\", \"Явор\".", "results[0], \"Клён\"");
    }
}
