package org.esgrating.methodology.bik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Results.faults;
import static org.esgrating.methodology.Results.step;
import static org.esgrating.methodology.Results.warnings;
import static org.esgrating.methodology.bik.BikRequests.score;

import org.esgrating.methodology.Requests;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused, what is warned of, what is missing and what may be borrowed. */
class BikValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            city | population=- | population required
            city | population=5000 | population not-rated
            region | population=10000 | population not-rated
            region | area-km2=0 | area-km2 out-of-range
            region | e.soil.water-pct=6 | e.soil.water-pct wrong-profile
            city | e.soil.farmland-pct=6 | e.soil.farmland-pct wrong-profile
            city | s.rights.index=100.01 | s.rights.index out-of-range
            city | s.unemployment.pct=-0.01 | s.unemployment.pct out-of-range
            office | population=20000 | population wrong-profile
            office | e.air.level=leading | e.air.level wrong-profile
            industrial | e.investing.strategy=yes | e.investing.strategy wrong-profile
            non-polluting | e.air.weight-multiplier=1 | e.air.weight-multiplier wrong-profile
            industrial | e.air.weight-multiplier=0.99 | e.air.weight-multiplier out-of-range
            industrial | e.air.weight-multiplier=2.01 | e.air.weight-multiplier out-of-range
            office | e.renewables.share-pct=100.01 | e.renewables.share-pct out-of-range
            office | s.pay.max-to-min=0.99 | s.pay.max-to-min out-of-range
            office | s.equality.disabled-staff=1.5 | s.equality.disabled-staff out-of-range
            office | correction.harmful-products=-1.51 | correction.harmful-products out-of-range
            office | correction.environmental=0.01 | correction.environmental out-of-range
            office | correction.social=-1.51 | correction.social out-of-range
            office | correction.governance=0.01 | correction.governance out-of-range
            office | correction.sustainability-body=0.81 | correction.sustainability-body out-of-range
            office | correction.sustainability-body=-0.01 | correction.sustainability-body out-of-range
            office | modifier=2 | modifier out-of-range
            office | modifier=-2 | modifier out-of-range
            office | modifier=0.5 | modifier out-of-range
            office | trigger=unrest | trigger.date required
            office | trigger=unrest trigger.date=2026-03-02 | trigger.date out-of-range
            """)
    void refuses(String profile, String answers, String fault) {
        assertThat(faults(() -> score(profile, answers))).containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            city | population=5001
            region | population=10001
            city | s.income.pct-of-national=900 s.population.growth-pct=-12 g.income.growth-pct=25
            office | s.pay.pct-of-national=900 s.pay.max-to-min=1 s.risks.turnover-pct=150
            office | correction.social=0 modifier=0 trigger=none
            city | s.health.budget-pct=3 s.health.usd-per-head=250 s.education.budget-pct=0 s.education.usd-per-head=299
            """)
    void acceptsWithNoWarning(String profile, String answers) {
        assertThat(warnings(score(profile, answers))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            city | s.population.growth-pct=-120 | s.population.growth-pct implausible
            city | g.income.growth-pct=250 | g.income.growth-pct implausible
            city | s.health.budget-pct=7 s.health.usd-per-head=2500 | s.health.usd-per-head doubtful
            city | s.health.budget-pct=5.99 s.health.usd-per-head=1000 | s.health.usd-per-head doubtful
            city | s.education.budget-pct=2.99 s.education.usd-per-head=300 | s.education.usd-per-head doubtful
            city | s.population.growth-pct=0 s.population.emergency=yes | s.population.emergency doubtful
            city | e.waste.reused-pct=31 e.waste.processed-pct=30 | e.waste.reused-pct doubtful
            city | e.incentives.indicators=yes e.incentives.strategy=no | e.incentives.indicators doubtful
            financial | e.investing.indicators=yes e.investing.strategy=no | e.investing.indicators doubtful
            financial | s.investing.indicators=yes s.investing.strategy=no | s.investing.indicators doubtful
            office | s.safety.ltifr=0 s.safety.no-disability=no | s.safety.ltifr doubtful
            office | g.board.reputable=yes g.reputation.no-corruption=no | g.board.reputable doubtful
            office | g.transparency.open-access=yes g.transparency.accounts=no g.transparency.esg-reports=no | g.transparency.open-access doubtful
            city | e.air.emissions-tonnes=1 e.air.kg-per-head=1 e.air.tonnes-per-km2=1 | e.air.emissions-tonnes ignored
            office | trigger.remedied=yes | trigger.remedied ignored
            office | correction.social=-0.8 | correction.social reason-missing
            office | modifier=1 | modifier reason-missing
            office | trigger=unrest trigger.date=2026-01-01 | trigger reason-missing
            """)
    void warns(String profile, String answers, String warning) {
        assertThat(warnings(score(profile, answers))).containsExactly(warning);
    }

    @Test
    void theTotalOfEmissionsIsMissingUnlessBothRatesAreGiven() {
        assertThat(score("city", "e.air.kg-per-head=1").missing()).contains("e.air.emissions-tonnes");
        assertThat(score("city", "e.air.kg-per-head=1 e.air.tonnes-per-km2=1").missing())
                .doesNotContain("e.air.emissions-tonnes");
    }

    @Test
    void optionalQuestionsAreNeverMissing() {
        assertThat(score("city", "area-km2=-").missing())
                .contains("area-km2", "s.life.years")
                .doesNotContain(
                        "e.air.kg-per-head", "s.unemployment.understated", "s.population.emergency", "trigger.date");
        assertThat(score("industrial", "").missing())
                .contains("s.pay.max-to-min")
                .doesNotContain("s.equality.gendered-industry", "e.air.weight-multiplier", "modifier", "trigger");
    }

    @ParameterizedTest
    @ValueSource(strings = {"city", "region"})
    void aTerritoryBorrowsEverythingButTheseAnswers(String profile) {
        String own = "population|area-km2|e.air.emissions-tonnes|s.unemployment.understated|s.population.emergency"
                + "|(e.strategy|e.plans|e.incentives|s.income|g.income|g.strategy|correction|modifier|trigger).*";

        assertThat(BikRequests.EDITION.scorecard(profile).questionnaire().questions())
                .allMatch(question -> question.borrowable() != question.id().matches(own));
    }

    @ParameterizedTest
    @ValueSource(strings = {"industrial", "non-polluting", "office", "financial"})
    void aCompanyBorrowsNothing(String profile) {
        assertThat(BikRequests.EDITION.scorecard(profile).questionnaire().questions())
                .noneMatch(Question::borrowable);
    }

    @Test
    void theTraceShowsWhereAFigureWasBorrowed() {
        ScoreResult result = BikRequests.EDITION.score(Requests.example("bik-city"), Requests.TODAY, true);

        assertThat(step(result, "s.life").inputs())
                .map(TraceInput::borrowedFrom)
                .containsExactly("Lake Region (invented)");
    }
}
