package org.esgrating.methodology.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RanksTest {
    private record Row(String key, String industry, int score) {}

    private static final Comparator<Row> BEST_FIRST =
            Comparator.comparingInt(Row::score).reversed();
    private static final List<Row> ROWS = List.of(
            new Row("d", "Oil", 1), new Row("b", "\u00A0STEEL ", 5), new Row("a", "Oil", 9), new Row("c", "steel", 5));

    @Test
    void equalsShareARankAndTheNextIsSkipped() {
        assertThat(Ranks.overall(ROWS, Row::key, BEST_FIRST)).isEqualTo(Map.of("a", 1, "b", 2, "c", 2, "d", 4));
    }

    @Test
    void eachIndustryIsRankedOnItsOwn() {
        assertThat(Ranks.byIndustry(ROWS, Row::key, Row::industry, BEST_FIRST))
                .isEqualTo(Map.of("a", 1, "b", 1, "c", 1, "d", 2));
    }

    @Test
    void caseAndSpacesDoNotTellIndustriesApart() {
        assertThat(Fields.industry("\t Нефть  и Газ\u00A0"))
                .isEqualTo(Fields.industry("нефть и газ"))
                .isNotEqualTo(Fields.industry("нефть"));
        assertThat(Fields.industry("  ")).isEmpty();
    }
}
