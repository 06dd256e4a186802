package org.esgrating.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Requests.TODAY;
import static org.esgrating.methodology.Requests.changed;
import static org.esgrating.methodology.Results.faults;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.junit.jupiter.api.Test;

class AdviserTest {

    private static final Edition BIK = Bik.METHOD.builtIn();
    private static final Edition NKR = Nkr.METHOD.builtIn();

    /** Ten leading factors weigh 37, and poor renewables add 1.25: 38.25, just under the 39 of CCC.esg. */
    private static final ScoreRequest REGION = request("region", """
            population=1000000 area-km2=50000 e.strategy.level=leading e.spending.usd-per-head=4
            s.income.pct-of-national=200 s.unemployment.pct=1 s.population.growth-pct=2 s.life.years=82
            s.degrees.pct=60 s.crime.index=1 s.rights.index=90 g.income.growth-pct=11 e.renewables.share-pct=22""");

    /** E 2, S 2.5 and G 3, weighing 30, 40 and 30: 2.5, the top of ESG-IV. */
    private static final ScoreRequest AUTHORITY = request("government", """
            e.spending=steady-improvement e.green-procurement=yes s.access=some-lack s.invests-in-infrastructure=yes
            g.compliance=compliant g.digital-services=yes""");

    @Test
    void namesTheLeastThresholdThatIsEnough() {
        Change change = onlyChange(REGION, "e.renewables.share-pct");
        assertThat(change.to()).isEqualTo(Value.of(new BigDecimal("25")));
        assertThat(change.describe().en()).endsWith("22 → at least 25");
    }

    @Test
    void stepsJustPastAnEdgeThatIsNotIncluded() {
        Change change = onlyChange(
                changed(REGION, "e.spending.usd-per-head=2.5 e.renewables.share-pct=25"), "e.spending.usd-per-head");
        assertThat(change.threshold()).isEqualTo(Interval.parse("> 3"));
        assertThat(change.to()).isEqualTo(Value.of(new BigDecimal("3.01")));
    }

    @Test
    void turnsTheThresholdOfADerivedFigureIntoOneOfTheAnswer() {
        // Poor needs at most 170 kg a head; with a million people that is 170,000 tonnes, or 3.4 a km².
        Change change = onlyChange(changed(REGION, "e.air.emissions-tonnes=500000"), "e.air.emissions-tonnes");
        assertThat(change.threshold()).isEqualTo(Interval.parse("<= 170000"));
    }

    @Test
    void changesSeveralItemsOfAChecklistWhenNoSingleOneMovesIt() {
        WayUp way = adviser(BIK, allLockedBut(REGION, "g.budget.")).wayUp();
        assertThat(way.paths()).isNotEmpty().allMatch(path -> path.changes().size() == 2);
        assertThat(way.paths().get(0).result().score()).isEqualByComparingTo("39.5");
    }

    @Test
    void costsChooseBetweenPaths() {
        AdviceRequest dearSpending =
                new AdviceRequest(AUTHORITY, "ESG-III", List.of(), Map.of("e.spending", new BigDecimal("7.5")));
        assertThat(adviser(NKR, dearSpending).wayUp().paths())
                .map(path -> path.changes().get(0).question().id() + " "
                        + path.cost().shown())
                .containsExactly("s.access 1", "e.spending 7.5");
    }

    @Test
    void saysHowFarChangesCanGoWhenTheTargetIsOutOfReach() {
        WayUp way = adviser(NKR, AdviceRequest.of(AUTHORITY, "ESG-II")).wayUp();
        assertThat(way.status()).isEqualTo(WayUp.Status.OUT_OF_REACH);
        assertThat(way.ceiling().score()).isEqualByComparingTo("3");
    }

    @Test
    void noPathLeadsPastATrigger() {
        ScoreRequest struck = changed(REGION, "trigger=unrest trigger.date=2026-01-10");
        Advice advice = adviser(BIK, AdviceRequest.of(struck, null)).advice();
        assertThat(advice.wayUp().status()).isEqualTo(WayUp.Status.TRIGGERED);
        assertThat(advice.range().best().standing().grade().id()).isEqualTo("C.esg");
        assertThat(advice.wayDown()).isNull();
    }

    @Test
    void aTriggerStillNeedsItsDate() {
        AdviceRequest undated = AdviceRequest.of(changed(REGION, "trigger=unrest"), null);
        assertThat(faults(() -> adviser(BIK, undated))).containsExactly("trigger.date required");
    }

    @Test
    void aTargetAtOrBelowTheGradeNeedsNoPath() {
        assertThat(adviser(NKR, AdviceRequest.of(AUTHORITY, "ESG-IV")).wayUp().status())
                .isEqualTo(WayUp.Status.ALREADY_REACHED);
    }

    @Test
    void aDraftGetsARangeAndItsOpenQuestionsByWeight() {
        Advice advice = adviser(NKR, AdviceRequest.of(changed(AUTHORITY, "s.access=- g.digital-services=-"), null))
                .advice();
        assertThat(advice.isDraft()).isTrue();
        assertThat(advice.wayUp().status()).isEqualTo(WayUp.Status.DRAFT);
        assertThat(advice.range().worst().standing().score()).isEqualByComparingTo("1.95");
        assertThat(advice.range().best().standing().score()).isEqualByComparingTo("2.7");
        assertThat(advice.range().open())
                .map(open -> open.question().id() + " " + open.swing().shown())
                .containsExactly("s.access 0.6", "g.digital-services 0.15");
    }

    @Test
    void anEmptyRegionCanEndAnywhere() {
        Range range =
                adviser(BIK, AdviceRequest.of(request("region", ""), null)).range();
        assertThat(range.worst().standing().score()).isEqualByComparingTo("0");
        assertThat(range.best().standing().score()).isEqualByComparingTo("100");
    }

    @Test
    void neverSuggestsThatAnItemDoesNotApply() {
        Edition edition = ExpertRa.METHOD.builtIn();
        assertThat(edition.scorecard("non-financial").questionnaire().questions().stream()
                        .flatMap(question -> question.options().stream())
                        .filter(option -> option.id().startsWith("not-")))
                .isNotEmpty()
                .noneMatch(option -> option.advisable());
    }

    @Test
    void measuresTheWayDown() {
        WayDown way = adviser(BIK, AdviceRequest.of(changed(REGION, "e.renewables.share-pct=30"), null))
                .advice()
                .wayDown();
        assertThat(way.grade().id()).isEqualTo("CC.esg");
        assertThat(way.losingScores()).isEqualTo(Interval.parse("< 39"));
        assertThat(way.distance()).isEqualTo(Rational.of("0.5"));
        assertThat(way.risks())
                .map(risk -> risk.change().question().id() + " "
                        + (risk.change().threshold() == null
                                ? risk.change().to().describe().en()
                                : risk.change().threshold().describe().en()))
                .contains(
                        "e.renewables.share-pct below 25",
                        "s.life.years below 81",
                        "e.strategy.level \"strong\"",
                        "s.crime.index at least 2.8");
    }

    @Test
    void saysWhenTheGradeRestsOnAnAssumedParameter() {
        // With 100/80/60/40/20, the 58 points of weak factors earn 11.6 and renewables 2: 50.6, which is B.esg.
        Advice advice = adviser(BIK, AdviceRequest.of(REGION, null)).advice();
        Assumption levels = advice.assumptions().get(0);
        assertThat(levels.ruling().id()).isEqualTo("BIK-1");
        assertThat(levels.alternatives().get(0).result().score()).isEqualByComparingTo("50.6");
        assertThat(advice.restsOnAssumptions()).isTrue();
        assertThat(advice.assumptions().get(1).changesGrade())
                .as("there are no corrections to round")
                .isFalse();
    }

    @Test
    void attributesAChangeToItsFactors() {
        Comparison comparison = Comparison.of(
                BIK.score(REGION, TODAY, true),
                BIK.score(
                        changed(REGION, "e.renewables.share-pct=70 s.life.years=79 s.degrees.pct=61 modifier=1"),
                        TODAY,
                        true));
        assertThat(comparison.change()).isEqualTo(Rational.of(3));
        assertThat(comparison.factors())
                .map(factor -> factor.id() + " " + factor.change().shown() + " "
                        + factor.answers().size())
                .containsExactly("e.renewables 3.75 1", "s.life -0.75 1", "s.degrees 0 1");
        assertThat(comparison.gradingAnswers())
                .map(each -> each.question().id())
                .containsExactly("modifier");
    }

    @Test
    void refusesEveryFaultAtOnce() {
        AdviceRequest wrong = new AdviceRequest(
                changed(REGION, "s.degrees.pct=101"),
                "C.esg",
                List.of("s.lfe.years"),
                Map.of("s.life.years", new BigDecimal("-1")));
        assertThat(faults(() -> adviser(BIK, wrong)))
                .containsExactly(
                        "s.degrees.pct out-of-range",
                        "target unknown-option",
                        "locked.s.lfe.years unknown-question",
                        "costs.s.life.years out-of-range");
    }

    private static Change onlyChange(ScoreRequest request, String id) {
        List<WayUp.Path> paths = adviser(BIK, allLockedBut(request, id)).wayUp().paths();
        assertThat(paths).hasSize(1);
        assertThat(paths.get(0).changes()).hasSize(1);
        return paths.get(0).changes().get(0);
    }

    private static AdviceRequest allLockedBut(ScoreRequest request, String prefix) {
        List<String> locked = BIK.scorecard(request.profile()).questionnaire().questions().stream()
                .map(Question::id)
                .filter(id -> !id.startsWith(prefix))
                .toList();
        return new AdviceRequest(request, null, locked, Map.of());
    }

    private static Adviser adviser(Edition edition, AdviceRequest request) {
        return new Adviser(edition, request, TODAY);
    }

    private static ScoreRequest request(String profile, String answers) {
        return new ScoreRequest(profile, TODAY, Submission.of(Requests.answers(answers)));
    }
}
