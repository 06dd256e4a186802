package org.esgrating.methodology.forbes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.methodology.forbes.Employers.alone;
import static org.esgrating.methodology.forbes.Employers.step;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.esgrating.methodology.ranking.Standing;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Ruling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The metrics of a participant on its own, where every z-score is 50. */
class ForbesMetricsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            services | s.salary | s.salary.industry-average=5 | 50
            services | s.salary | '' | 0
            services | s.training | s.training.spend=5 | 25
            services | s.injuries | s.injuries.at-risk=yes s.injuries.fatalities=yes s.injuries.ltifr=0 | -100
            services | s.injuries | s.injuries.fatalities=yes |
            mining | s.injuries | s.injuries.at-risk=no s.injuries.fatalities=yes | -100
            mining | s.injuries | s.injuries.ltifr=0.29 s.injuries.ltifr.base=0.3 | 100
            mining | s.injuries | s.injuries.ltifr=0.3 s.injuries.ltifr.base=0.3 | 33
            mining | s.injuries | s.injuries.ltifr=0.5 s.injuries.ltifr.base=0.4 | 33
            mining | s.injuries | s.injuries.ltifr=0.7 | 33
            mining | s.injuries | s.injuries.ltifr=0.71 | 16.5
            services | e.impact.ghg | e.impact.ghg=1 e.impact.ghg.base=2 | 75
            services | e.impact.ghg | e.impact.ghg=2 e.impact.ghg.base=2.0 | 50
            services | e.impact.ghg | e.impact.ghg=3 e.impact.ghg.base=2 | 25
            services | e.impact.ghg | e.impact.ghg=0 | 25
            services | e.impact.ghg | e.impact.ghg.base=2 | 0
            transport | e.impact | e.impact.waste=1 | 25
            manufacturing | e.impact | e.impact.fees=1 | 12.5
            mining | e.impact | e.impact.fees=1 | 8.333333
            services | e.resources | e.resources.recycled-pct=3 e.resources.recycled-pct.base=2 | 18.75
            services | e.spending | e.spending.amount=3 e.spending.amount.prior=2 | 75
            services | e.spending | e.spending.amount=3 | 0
            services | g.legal | g.legal.fines=0 | 100
            services | g.legal | g.legal.fines=2 | 50
            services | g.legal | g.legal.fines=0 g.legal.corruption=yes | -100
            services | g.legal | '' | 0
            services | g.board | g.board.size=10 g.board.independent=10 | 100
            services | g.board | g.board.size=10 g.board.independent=5 | 50
            services | g.board | g.board.size=10 g.board.independent=3 | 50
            services | g.board | g.board.size=10 g.board.independent=1 | 25
            services | g.board | g.board.size=10 g.board.independent=0 | 0
            services | g.board | g.board.independent=1 | 0
            services | g.gender | g.gender.women=2 g.gender.men=2 | 100
            services | g.gender | g.gender.women=3 g.gender.men=2 | 50
            services | g.gender | g.gender.women=3 g.gender.men=0 | 0
            services | g.gender | g.gender.women=0 g.gender.men=0 | 0
            services | g.gender | g.gender.women=3 | 0
            services | g.transparency | g.transparency.level=none | 0
            services | g.transparency | g.transparency.level=report | 50
            services | g.transparency | g.transparency.level=limited-assurance | 75
            services | g.transparency | g.transparency.level=reasonable-assurance | 100
            """)
    void scores(String profile, String metric, String answers, BigDecimal points) {
        assertThat(step(alone(profile, answers), metric).value()).isEqualTo(points);
    }

    @ParameterizedTest
    @CsvSource({
        "services, s.policies, s.policies, 0 33 66 80 80 80 80 80 100",
        "services, g.compliance, g.compliance, 0 33 66 80 80 80 80 100",
        "services, g.controls, g.controls, 0 33 66 80 80 80 80 80 100",
        "mining, e.policy, e.policy, 0 33 66 80 80 80 80 80 100",
        "transport, e.policy, e.policy, 0 33 66 80 80 80 80 80 80 100",
        "financial, e.policy, e.policy, 0 33 66 80 80 80 80 80 80 80 80 80 100",
        "services, e.climate, e.climate, 0 33 66 80 80 80 80 80 100",
        "financial, e.climate, e.climate, 0 33 66 80 80 80 80 80 80 80 80 100",
        "services, s.benefits, s.benefits.breadth, 33 33 33 33 50 50 50 70 70 70 70 100 100 100 100 100 100 100 100"
    })
    void countsItems(String profile, String metric, String part, String pointsByCount) {
        List<String> items = Employers.SERVICE
                .questionnaire(profile)
                .question(metric + ".items")
                .orElseThrow()
                .optionIds();

        assertThat(IntStream.rangeClosed(0, items.size())
                        .mapToObj(count -> metric + ".items=[" + String.join(",", items.subList(0, count)) + "]")
                        .map(answers -> String.valueOf(
                                step(alone(profile, answers), part).value())))
                .containsExactly(pointsByCount.split(" "));
    }

    @Test
    void thereAreNineteenMetricsInThreeSections() {
        assertThat(Employers.SERVICE.questionnaire("mining").sections())
                .extracting(Section::id, section -> section.groups().size())
                .containsExactly(tuple("subject", 1), tuple("S", 8), tuple("E", 5), tuple("G", 6));
        assertThat(Employers.SERVICE.about().kind()).isEqualTo(About.Kind.RANKING);
    }

    @Test
    void aMetricThatDoesNotApplyGivesItsWeightToTheOthers() {
        ForbesResult result = alone("services", "s.salary.average=1");

        assertThat(step(result, "s.injuries"))
                .extracting(MetricStep::kind, MetricStep::weight, MetricStep::contribution)
                .containsExactly("not-applicable", Rational.ZERO, BigDecimal.ZERO);
        assertThat(step(result, "s.injuries").inputs())
                .extracting(used -> used.input().id())
                .containsExactly("s.injuries.at-risk");
        assertThat(step(result, "s.salary").weight()).isEqualTo(Rational.of(40, 7));
        assertThat(step(result, "s.salary").contribution()).isEqualTo("2.857143");
        assertThat(result.score()).isEqualTo("2.857143");
        assertThat(step(alone("mining", ""), "s.salary").weight()).isEqualTo(Rational.of(5));
    }

    @Test
    void missingListsOnlyWhatScoredZero() {
        assertThat(alone("mining", "e.impact.ghg=1 g.board.size=3").missing())
                .startsWith("s.salary.average", "s.training.trained")
                .contains("e.impact.ghg.base", "g.board.independent", "g.legal.fines", "s.injuries.ltifr")
                .doesNotContain("e.impact.ghg", "g.board.size", "s.salary.industry-average", "g.legal.corruption")
                .doesNotHaveDuplicates();
        assertThat(alone("mining", "s.salary.industry-average=1 s.injuries.fatalities=yes g.legal.corruption=yes")
                        .missing())
                .doesNotContain("s.salary.average", "s.injuries.ltifr", "g.legal.fines");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mining | '' | s.injuries.fatalities assumed-no, g.legal.corruption assumed-no
            services | g.legal.corruption=no g.board.size=900 | g.board.size implausible
            services | g.legal.corruption=no revenue=21 revenue.prior=19000 | revenue implausible
            services | g.legal.corruption=no revenue=21 revenue.prior=19 s.charity.spend=500 | s.charity.spend implausible, score no-spread
            services | '' | g.legal.corruption assumed-no
            services | g.legal.corruption=no s.injuries.at-risk=yes | s.injuries.fatalities assumed-no
            services | g.legal.corruption=no s.injuries.fatalities=yes | s.injuries.fatalities ignored
            services | g.legal.corruption=no g.legal.fines=1 | score no-spread
            services | g.legal.corruption=no g.gender.men=0 g.gender.women=0 | g.gender.men doubtful
            mining | g.legal.corruption=no s.injuries.fatalities=no s.injuries.ltifr=0 s.injuries.ltifr.base=0 | s.injuries.ltifr doubtful
            """)
    void warns(String profile, String answers, String warnings) {
        assertThat(alone(profile, answers).warnings())
                .map(each -> each.id() + " " + each.code())
                .containsExactly((warnings + ", answers incomplete").split(", "));
    }

    @Test
    void aStepSaysWhatItReadAndWhichRulingItUsed() {
        ForbesResult result =
                alone("mining", "s.injuries.ltifr=0.3 s.injuries.ltifr.base=0.5 g.legal.fines=0 e.policy.items=[]");

        assertThat(step(result, "s.injuries.level").rulings()).containsExactly("FOR-12", "FOR-7");
        assertThat(step(result, "s.injuries.trend").figure()).isEqualTo("-0.2");
        assertThat(step(result, "s.injuries.trend").explanation().en()).isEqualTo("The figure has improved.");
        assertThat(step(result, "s.turnover").rulings()).containsExactly("FOR-6", "FOR-2");
        assertThat(step(result, "s.turnover").inputs())
                .map(used -> used.input().id())
                .containsExactly("s.turnover.leavers", "headcount");
        assertThat(step(result, "g.legal").kind()).isEqualTo("fixed");
        assertThat(step(result, "g.legal").clause().en()).isEqualTo("section on governance");
        assertThat(step(result, "e.policy").explanation().en()).isEqualTo("Items out of 8: exactly 0.");
        assertThat(result.rulings())
                .containsExactly(
                        "FOR-1", "FOR-2", "FOR-4", "FOR-5", "FOR-6", "FOR-7", "FOR-8", "FOR-9", "FOR-12", "FOR-15");
        assertThat(Standing.rulingsUsed(Forbes.EDITION.about(), List.of(result, result)))
                .map(Ruling::id)
                .isEqualTo(result.rulings());
    }
}
