package org.esgrating.scoring.question;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.methodology.Requests;
import org.esgrating.methodology.Results;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.scoring.Demo;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlausibleTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bik-region | s.life.years=7198 | decimal point may be lost: the figure meant would be 71.98
            bik-region | s.life.years=0 | A zero may stand for no data
            bik-region | s.unemployment.pct=0.036 | a fraction in place of a percentage: the figure meant would be 3.6
            bik-region | s.income.pct-of-national=0.881 | a fraction in place of a percentage: the figure meant would be 88.1
            bik-region | s.population.growth-pct=99.1 | an index on a base of 100 in place of a change: the figure meant would be -0.9
            bik-region | e.air.emissions-tonnes=0.4 | in thousands: the figure meant would be 400
            bik-region | e.air.emissions-tonnes=55 | in thousands of tonnes
            bik-region | population=1200000000000 | a unit a thousand times smaller: the figure meant would be 1200000000
            bik-region | s.life.years=3.5 | Check the figure and its unit
            expert-ra-bank | s.pay.ratio=110 | a percentage in place of a ratio: the figure meant would be 1.1
            """)
    void namesTheLikelyCause(String example, String answer, String cause) {
        Edition edition = (example.startsWith("bik") ? Bik.METHOD : ExpertRa.METHOD).builtIn();

        ScoreResult result = edition.score(Requests.changed(Requests.example(example), answer), Requests.TODAY, false);

        assertThat(result.warnings())
                .filteredOn(warning -> answer.startsWith(warning.id() + "="))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.code()).isEqualTo("implausible");
                    assertThat(warning.message().en()).contains(cause);
                });
    }

    @Test
    void theFigureIsScoredAsGiven() {
        ScoreRequest request = Requests.changed(Requests.example("bik-region"), "s.life.years=7198");

        ScoreResult result = Bik.METHOD.builtIn().score(request, Requests.TODAY, true);

        assertThat(Results.step(result, "s.life").level().id()).isEqualTo("leading");
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.45, true", "1, false", "100, false", "100.5, true"})
    void zeroMayBePlausibleBesideARange(String share, boolean warned) {
        Demo demo = Demo.plain().withQuestions("share: {type: number, named(Share), plausible: 0 or 1..100}");

        assertThat(Results.warnings(demo.score("share=" + share)).contains("share implausible"))
                .isEqualTo(warned);
    }

    @ParameterizedTest
    @CsvSource({"number, lots, a range is needed", "yes-no, 1..2, only a number"})
    void aWrongRangeIsRefusedWithItsCause(String type, String range, String cause) {
        Demo demo = Demo.plain().withQuestions("share: {type: %s, named(Share), plausible: %s}".formatted(type, range));

        assertThat(demo.refusal()).contains(cause);
    }
}
