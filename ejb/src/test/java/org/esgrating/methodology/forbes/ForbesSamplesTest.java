package org.esgrating.methodology.forbes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.forbes.Employers.cohort;
import static org.esgrating.methodology.forbes.Employers.participant;
import static org.esgrating.methodology.forbes.Employers.points;
import static org.esgrating.methodology.forbes.Employers.step;

import java.math.BigDecimal;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.esgrating.methodology.forbes.ForbesRequest.Participant;
import org.esgrating.methodology.ranking.Cohorts;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Z-scores. The figures 1, 2 and 3 have a deviation of 1, and any two figures lie 1/√2 deviations from their mean. */
class ForbesSamplesTest {
    private static List<Participant> answering(String question, String values) {
        return cohort(
                "mining",
                Stream.of(values.split(" "))
                        .map(value -> question + "=" + value)
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "s.salary, s.salary.average, 1 2 3 -, 25 50 75 0",
        "s.salary, s.salary.average, 1 2, 32.32233 67.67767",
        "s.salary, s.salary.average, 14.62 14.62 14.620, 50 50 50",
        "s.salary, s.salary.average, 0 0 0 0 0 0 0 0 9, 41.666667 41.666667 41.666667 41.666667 41.666667 41.666667 41.666667 41.666667 100",
        "s.turnover, s.turnover.leavers, 0 0 0 0 0 0 0 0 9, 58.333333 58.333333 58.333333 58.333333 58.333333 58.333333 58.333333 58.333333 0",
        "e.impact.fees, e.impact.fees, 1 2 3, 75 50 25",
        "e.impact.overburden, e.impact.overburden, 1 2 3, 75 50 25",
        "e.resources.renewable-pct.level, e.resources.renewable-pct, 1 2 3, 25 50 75",
        "g.legal, g.legal.fines, 0 1 2, 100 50 25"
    })
    void scoresByDistanceFromTheMean(String metric, String question, String values, String expected) {
        assertThat(points(answering(question, values), metric)).isEqualTo(expected);
    }

    @Test
    void figuresThatDifferOnlyInTheirEightiethDigitAreToldApart() {
        String common = "9".repeat(40) + "." + "0".repeat(39);

        assertThat(points(answering("s.salary.average", common + "1 " + common + "2 " + common + "3"), "s.salary"))
                .isEqualTo("25 50 75");
    }

    @Test
    void equalFractionsHaveNoDeviation() {
        assertThat(points(
                        cohort("services", "headcount=3 s.turnover.leavers=1", "headcount=21 s.turnover.leavers=7"),
                        "s.turnover"))
                .isEqualTo("50 50");
    }

    @Test
    void aStandInAndAPenalisedCompanyJoinTheSample() {
        List<Participant> cohort = cohort(
                "services",
                "s.salary.average=1 s.salary.industry-average=9 g.legal.fines=1 g.legal.corruption=yes",
                "s.salary.industry-average=2 g.legal.fines=2",
                "s.salary.average=3 g.legal.fines=3");

        assertThat(points(cohort, "s.salary")).isEqualTo("25 50 75");
        assertThat(points(cohort, "g.legal")).isEqualTo("-100 50 25");
    }

    @Test
    void jobsAreComparedAmongCompaniesOfOneSize() {
        String[] answers = Stream.of(9999, 10_000, 100_000, 100_001)
                .map(staff -> "s.jobs.created=50 headcount=" + staff)
                .toArray(String[]::new);

        assertThat(points(cohort("services", answers), "s.jobs")).isEqualTo("50 67.67767 32.32233 50");
    }

    @Test
    void charityIsComparedBySectorAndTheEnvironmentByIndustry() {
        List<Participant> cohort = List.of(
                participant("a", "Steel", "mining", "s.charity.spend=1 e.impact.ghg=1"),
                participant("b", "Oil", "manufacturing", "s.charity.spend=2 e.impact.ghg=2"),
                participant("c", " STEEL", "transport", "s.charity.spend=3 e.impact.ghg=3"));

        assertThat(points(cohort, "s.charity")).isEqualTo("32.32233 67.67767 50");
        assertThat(points(cohort, "e.impact.ghg.level")).isEqualTo("67.67767 50 32.32233");
    }

    @Test
    void theTraceDescribesTheSample() {
        ForbesResult result = Cohorts.byKey(
                Employers.rank(cohort("services", "e.impact.waste=40", "e.impact.waste=80", "e.impact.waste=120")),
                "c2");
        MetricStep step = step(result, "e.impact.waste");

        assertThat(step.figure()).isEqualTo("3");
        assertThat(step.better()).isEqualTo(Better.LESS_IS_BETTER);
        assertThat(step.explanation().en()).contains("below");
        assertThat(step.sample())
                .extracting(Sample::id, Sample::industry, Sample::size, Sample::mean, Sample::deviation)
                .containsExactly("industry", "trade", 3, BigDecimal.valueOf(2), BigDecimal.ONE);
        assertThat(result.warnings()).map(Warning::code).doesNotContain("no-spread");
    }

    @Test
    void samplesAreOrderedByMetricKindAndIndustry() {
        Text label = Text.same("");
        List<ZScore.Peers> ordered = List.of(
                new ZScore.Peers("a", "y", label, "q"), new ZScore.Peers("b", "x", label, "q"),
                new ZScore.Peers("b", "y", label, "p"), new ZScore.Peers("b", "y", label, "q"));

        assertThat(new TreeSet<>(ordered)).containsExactlyElementsOf(ordered);
    }
}
