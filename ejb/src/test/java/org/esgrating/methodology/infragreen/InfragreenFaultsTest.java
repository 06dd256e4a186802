package org.esgrating.methodology.infragreen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.infragreen.Lists.rank;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.methodology.infragreen.InfragreenRequest.ResultEntry;
import org.esgrating.methodology.infragreen.InfragreenRequest.SourceEntry;
import org.esgrating.methodology.ranking.Cohorts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfragreenFaultsTest {
    private static final String TIERS = "max:10, tiers:[{name:'A', from:0, to:10}]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type:1, min:1, max:5 | value:0.9 | results[0].value out-of-range
            type:1, max:5 | value:5.1 | results[0].value out-of-range
            type:1, max:5 | place:1 | results[0].value required
            type:1, max:5 | points:100.1 | results[0].points out-of-range
            type:2, TIERS | tier:'B', place:0 | results[0].tier unknown-tier, results[0].place out-of-range
            type:2, size:3, TIERS | tier:'A', place:4 | results[0].place out-of-range
            type:3, TIERS | value:1 | results[0].tier required
            type:4 | value:-1 | results[0].value out-of-range
            type:4, lowerIsBetter:true | value:0 | results[0].value out-of-range
            type:5, size:3 | place:4 | results[0].place out-of-range
            type:5, size:3 | place:1.5 | results[0].place out-of-range
            type:1 | value:1 | sources[0].max required
            type:3 | tier:'A' | sources[0].max required, sources[0].tiers required
            type:5 | place:1 | sources[0].size required
            type:5, size:0 | place:1 | sources[0].size out-of-range
            type:6 | place:1 | sources[0].type out-of-range
            type:1, min:5, max:5 | value:5 | sources[0].max out-of-range
            type:3, max:5, tiers:[{name:'A', from:-1, to:6}] | tier:'A' | sources[0].tiers[0].from out-of-range, sources[0].tiers[0].to out-of-range
            type:3, max:5, tiers:[{name:'A', from:3, to:2}] | tier:'A' | sources[0].tiers[0].to out-of-range
            type:3, max:5, tiers:[{name:'A', from:3, to:3}, {name:'A', from:1, to:2}] | tier:'A' | sources[0].tiers[1].name duplicate
            """)
    void refuses(String source, String result, String faults) {
        String request = "sources:[{id:'s', group:1," + source.replace("TIERS", TIERS)
                + "}], results:[{key:'a', source:'s'," + result + "}]";

        assertThat(Cohorts.faults(() -> rank(request))).containsExactly(faults.split(", "));
        assertThat(Cohorts.refusal(() -> rank(request)).getMessage())
                .contains(faults.startsWith("results") ? "Company \"a\". " : "Source \"s\". ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "" | sources required, results required
            base:'2022', results:[] | base unknown-option, results required
            base:'2023', results:[{key:'a', source:'24'}, {key:'a'}, {key:'a'}] | results[0].source unknown-source, results[1].source required, results[2].source required
            base:'2023', results:[{key:'a', source:'3', value:1}, {key:'b', source:'3', value:1}] | sources[id=3].max required
            sources:[{group:1}, {id:'s', type:1}], results:[{key:'a', source:'s'}] | sources[0].id required, sources[1].group required
            """)
    void refusesAnIncompleteRequest(String request, String faults) {
        assertThat(Cohorts.faults(() -> rank(request))).containsExactly(faults.split(", "));
    }

    @Test
    void aMessageListsOnlyTheFirstThirtyNames() {
        List<String> names = Collections.nCopies(31, "x");

        assertThat(Sources.listed(names.subList(0, 30))).isEqualTo("x, ".repeat(29) + "x");
        assertThat(Sources.listed(names)).isEqualTo("x, ".repeat(29) + "x…");
    }

    @Test
    void refusesPastALimit() {
        ResultEntry result = new ResultEntry("a", null, null, "1", null, null, null, BigDecimal.ONE);
        SourceEntry source = new SourceEntry("1", null, null, null, null, null, null, null, null);
        Map<String, String> aliases =
                IntStream.rangeClosed(0, 100_000).boxed().collect(Collectors.toMap(String::valueOf, i -> "a"));

        assertThat(faults(List.of(), Collections.nCopies(100_001, result), Map.of()))
                .containsExactly("results over-limit");
        assertThat(faults(Collections.nCopies(1001, source), List.of(), Map.of()))
                .containsExactly("sources over-limit");
        assertThat(faults(List.of(), List.of(), aliases)).containsExactly("aliases over-limit");
        assertThat(Cohorts.faults(() -> rank("sources:[{id:'s', tiers:[" + "{},".repeat(100) + "{}]}]")))
                .containsExactly("sources[0].tiers over-limit");
    }

    private static List<String> faults(
            List<SourceEntry> sources, List<ResultEntry> results, Map<String, String> aliases) {
        return Cohorts.faults(
                () -> Lists.SERVICE.rank(new InfragreenRequest("2023", sources, results, aliases), false));
    }
}
