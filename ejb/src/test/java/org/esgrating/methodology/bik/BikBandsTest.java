package org.esgrating.methodology.bik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Results.step;
import static org.esgrating.methodology.bik.BikRequests.level;
import static org.esgrating.methodology.bik.BikRequests.score;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Factors that are graded by a choice or by bands, on and just past every edge. */
class BikBandsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            industrial | e.air
            industrial | e.water
            non-polluting | e.soil
            non-polluting | e.waste
            financial | e.strategy
            office | s.csr
            office | s.marketing
            city | e.strategy
            region | e.strategy
            """)
    void aChosenLevelGivesItsPoints(String profile, String factor) {
        assertThat(BikRequests.LEVELS)
                .map(chosen -> step(score(profile, factor, ".level=" + chosen), factor)
                        .value()
                        .toString())
                .containsExactly("100", "75", "50", "25", "0");
        assertThat(level(profile, factor, "")).isEqualTo("weak");
    }

    /** The values are the last that is leading, the first and last that are strong, and so on to the first weak. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            industrial | e.renewables | .share-pct=%s | 65 64.99 45 44.99 25 24.99 10 9.99
            financial | s.pay | .pct-of-national=%s .max-to-min=5 | 200 199.99 160 159.99 120 119.99 80 79.99
            city | e.air | .kg-per-head=%s .tonnes-per-km2=0 | 35 35.01 50 50.01 65 65.01 85 85.01
            city | e.air | .kg-per-head=0 .tonnes-per-km2=%s | 200 200.01 340 340.01 480 480.01 640 640.01
            region | e.air | .kg-per-head=%s .tonnes-per-km2=0 | 70 70.01 100 100.01 130 130.01 170 170.01
            region | e.air | .kg-per-head=0 .tonnes-per-km2=%s | 2.5 2.51 4.25 4.26 6 6.01 8 8.01
            city | e.air | .emissions-tonnes=%s | 3500 3501 5000 5001 6500 6501 8500 8501
            region | e.air | .emissions-tonnes=%s | 2500 2501 4250 4251 6000 6001 8000 8001
            city | e.spending | .usd-per-head=%s | 3.01 3 2.01 2 1.01 1 0.51 0.5
            region | e.renewables | .share-pct=%s | 65 64.99 45 44.99 25 24.99 10 9.99
            region | s.income | .pct-of-national=%s | 200 199.99 160 159.99 120 119.99 80 79.99
            region | s.unemployment | .pct=%s | 2 2.01 3.5 3.51 5 5.01 7 7.01
            region | s.population | .growth-pct=%s | 1 0.99 0.5 0.49 0 -0.01 -0.5 -0.51
            region | s.life | .years=%s | 81 80.99 78 77.99 74 73.99 70 69.99
            region | s.internet | .freedom=free .access-pct=%s | 95 94.99 90 89.99 85 84.99 80 79.99
            region | s.health | .budget-pct=9 .usd-per-head=%s | 2000 1999.99 1000 999.99 250 249.99 50 49.99
            region | s.education | .budget-pct=5 .usd-per-head=%s | 1500 1499.99 700 699.99 300 299.99 50 49.99
            region | s.degrees | .pct=%s | 50 49.99 40 39.99 30 29.99 20 19.99
            region | s.crime | .index=%s | 2.79 2.8 6.19 6.2 9.49 9.5 13.49 13.5
            region | s.rights | .index=%s | 85 84.99 71 70.99 61 60.99 35 34.99
            region | g.income | .growth-pct=%s | 10.01 10 5.01 5 1.01 1 -1 -1.01
            """)
    void eachEdgeBelongsToTheRightBand(String profile, String factor, String answers, String values) {
        assertThat(values.split(" "))
                .extracting(value -> level(profile, factor, answers.formatted(value)))
                .containsExactly("leading", "strong", "strong", "normal", "normal", "poor", "poor", "weak");
        assertThat(level(profile, factor, answers.formatted("-"))).isEqualTo("weak");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            office | s.pay | .pct-of-national=200 .max-to-min=5.01 | strong
            office | s.pay | .pct-of-national=200 | strong
            city | e.air | .emissions-tonnes=1 area-km2=- | weak
            city | e.air | .emissions-tonnes=1 area-km2=- .tonnes-per-km2=300 | strong
            city | e.air | .emissions-tonnes=9000 .kg-per-head=35 | leading
            city | e.air | .kg-per-head=1 | weak
            city | s.unemployment | .pct=2 .understated=yes | strong
            city | s.unemployment | .pct=7 .understated=yes | weak
            city | s.unemployment | .pct=9 .understated=yes | weak
            city | s.population | .growth-pct=-0.01 .emergency=yes | normal
            city | s.population | .growth-pct=-3 .emergency=yes | poor
            city | s.population | .growth-pct=0 .emergency=yes | normal
            city | s.population | .emergency=yes | weak
            city | s.internet | .freedom=partly-free .access-pct=100 | poor
            city | s.internet | .freedom=partly-free .access-pct=80 | poor
            city | s.internet | .freedom=partly-free .access-pct=79.99 | weak
            city | s.internet | .freedom=not-free .access-pct=100 | weak
            city | s.internet | .access-pct=100 | weak
            city | s.health | .budget-pct=8.99 .usd-per-head=2000 | normal
            city | s.health | .budget-pct=6 .usd-per-head=1000 | strong
            city | s.health | .budget-pct=5.99 .usd-per-head=1000 | normal
            city | s.health | .budget-pct=0 .usd-per-head=250 | normal
            city | s.health | .budget-pct=0 .usd-per-head=50 | poor
            city | s.health | .usd-per-head=3000 | weak
            city | s.education | .budget-pct=4.99 .usd-per-head=1500 | normal
            city | s.education | .budget-pct=4 .usd-per-head=700 | strong
            city | s.education | .budget-pct=3.99 .usd-per-head=700 | normal
            city | s.education | .budget-pct=0 .usd-per-head=300 | normal
            city | s.education | .usd-per-head=3000 | weak
            """)
    void answersWorkTogether(String profile, String factor, String answers, String expected) {
        assertThat(level(profile, factor, answers)).isEqualTo(expected);
    }
}
