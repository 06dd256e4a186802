package org.esgrating.methodology.expertra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.Results;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.TraceStep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpertRaWeightsTest {

    @Test
    void protectionOfOwnersRightsWeighsSevenPerCentForANonFinancialCompany() {
        assertThat(Results.step(Companies.score(""), "g.owners").weight()).isEqualTo(Rational.of("7.0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            non-financial | E | 30 | 6 4 4 4 4 6 5
            non-financial | S | 35 | 4 3 4 1 3 2 5
            non-financial | G | 35 | 2 2 4 4 4 4 5
            bank | E | 15 | 1 1 2
            bank | S | 40 | 4 3 4 1 3 2 5
            bank | G | 45 | 2 2 4 4 4 4 5
            other-financial | E | 15 | 1 1
            other-financial | S | 40 | 4 3 4 1 3 2 5
            other-financial | G | 45 | 2 2 4 4 4 4 5
            """)
    void factorsShareTheirSectionsWeight(String profile, String section, long weight, String proportions) {
        List<Long> parts = Stream.of(proportions.split(" ")).map(Long::valueOf).toList();
        long total = parts.stream().mapToLong(Long::longValue).sum();

        assertThat(Results.step(Companies.score(profile, ""), section).steps())
                .map(TraceStep::weight)
                .isEqualTo(parts.stream()
                        .map(part -> Rational.of(weight * part, total))
                        .toList());
    }
}
