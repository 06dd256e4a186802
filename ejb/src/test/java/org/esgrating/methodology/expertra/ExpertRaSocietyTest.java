package org.esgrating.methodology.expertra;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.methodology.Results;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpertRaSocietyTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            s.csr | level=none | -1
            s.csr | level=formal | 0
            s.csr | level=clear-public | 1
            s.pay | ratio=0.5 | 0
            s.pay | ratio=0.7 | 0
            s.pay | ratio=1 | 0.5
            s.pay | ratio=1.15 | 0.75
            s.pay | ratio=2 | 1
            s.pay | indexation=rare | 0.4
            s.pay | indexation=other | 0.7
            s.pay | bonus-system=no | 0.8
            s.welfare | medical-pct=80.01 | 1
            s.welfare | medical-pct=80 | 0.65
            s.welfare | medical-pct=25 | 0.65
            s.welfare | medical-pct=24.99 | 0.3
            s.welfare | pension-pct=80.01 | 1
            s.welfare | pension-pct=80 | 0.85
            s.welfare | pension-pct=25 | 0.85
            s.welfare | pension-pct=24.99 | 0.7
            s.welfare | medical-pct=0 medical-after-six-months=yes | 1
            s.welfare | pension-pct=- pension-after-six-months=yes | 1
            s.welfare | training=none | 0
            s.welfare | training=as-needed | 0.5
            s.turnover | ratio=0.2 | 1
            s.turnover | ratio=0.201 | 0.5
            s.turnover | ratio=0.3 | 0.5
            s.turnover | ratio=0.301 | 0
            s.turnover | ratio=0.4 | 0
            s.turnover | ratio=0.401 | -0.5
            s.turnover | ratio=0.5 | -0.5
            s.turnover | ratio=0.501 | -1
            s.safety | industry-risk=elevated | 0.5
            s.safety | industry-risk=other | 0.75
            s.safety | policy=other | 0.5
            s.safety | policy=requirements | 0.75
            s.safety | death-free-five-years=no | 0.5
            s.safety | death-free-five-years=no deaths-per-10k=0.749 | 0.5
            s.safety | death-free-five-years=no deaths-per-10k=0.75 | 0
            s.safety | ltifr=0.25 | 1
            s.safety | ltifr=0.5 | 0.5
            s.safety | ltifr=0.75 | 0
            s.safety | ltifr=9 ltifr-trend=0.5 | 0.25
            s.safety | ltifr=9 ltifr-trend=-1 | 0
            s.safety | ltifr=0.25 ltifr-trend=-1 | 0.5
            s.safety | death-free-five-years=no ltifr-trend=1 | 0.5
            s.clients | support=none | 0.3
            s.clients | support=office-hours | 0.65
            s.clients | monitoring=rare | 0.4
            s.clients | monitoring=periodic | 0.7
            s.clients | data-security=leak | 0.3
            s.clients | data-security=other | 0.65
            s.plan | pay-equality='no' | 0.25
            s.plan | protection=partly | 0.875
            s.plan | safety='no' client-satisfaction='no' | -1
            """)
    void scoresTheFactor(String factor, String changes, String value) {
        assertThat(Companies.factor(factor, changes)).isEqualTo(Rational.of(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            e.plan | emissions water waste energy
            s.plan | pay-equality protection safety client-satisfaction
            """)
    void aPlanWithNoApplicableItemScoresOne(String plan, String items) {
        assertThat(Companies.factor(plan, items.replaceAll("\\S+", "$0=not-applicable")))
                .isEqualTo(Rational.ONE);
    }

    @Test
    void theWeightOfClientsGoesToTheOtherFactors() {
        ScoreResult result = Companies.score("s.clients.applies=no s.clients.support=- s.csr.level=formal");

        assertThat(Results.step(result, "s.clients").value()).isNull();
        assertThat(result.score().components()).containsEntry("S", Rational.of(16, 20));
    }
}
