package org.esgrating.scoring.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;

class DefinitionLimitsTest {

    @Test
    void twentyProfiles() {
        Function<Integer, Demo> withMore = more -> Demo.plain()
                .replacing("  city: {", repeated(more, "  p%d: {named(P), entities: [city]}\n") + "  city: {");

        assertThat(withMore.apply(18).edition().about().profiles()).hasSize(20);
        assertThat(withMore.apply(19).refusal()).contains("at most 20 profiles");
    }

    @Test
    void thirtyAlternatives() {
        Function<Integer, Demo> withMore = more -> Demo.plain()
                .replacing("alternatives: [", "alternatives: [" + repeated(more, "{label(R%d), parameters: {}}, "));

        assertThat(withMore.apply(29).edition().about().rulings().get(3).alternatives())
                .hasSize(30);
        assertThat(withMore.apply(30).refusal()).contains("30 alternatives");
    }

    @Test
    void aThousandQuestions() {
        Function<Integer, Demo> withMore =
                more -> Demo.plain().withQuestions(repeated(more, "q%1$d: {type: text, named(Q%1$d)}, "));

        assertThat(withMore.apply(995).scorecard().questionnaire().questions()).hasSize(1000);
        assertThat(withMore.apply(996).refusal()).contains("at most 1000 questions");
    }

    @Test
    void parametersCannotUnfoldWithoutBound() {
        Demo demo = Demo.of("ladder: {start: 1}, rulings: [" + "$wide, ".repeat(500) + "]")
                .replacing("  top: 100", "  top: 100\n  wide: [" + "1, ".repeat(500) + "]");

        assertThat(demo.refusal()).contains("unfolds into more than 200000 entries");
    }

    private static String repeated(int count, String pattern) {
        return IntStream.range(0, count).mapToObj(pattern::formatted).collect(Collectors.joining());
    }
}
