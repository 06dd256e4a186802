package org.esgrating.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Requests.TODAY;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Effort;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.Scorecard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PracticalAdviceTest {

    private static final Edition BIK = Bik.METHOD.builtIn();
    private static final ScoreRequest REGION = Requests.example("bik-region");

    @Test
    void theExampleRegionIsFirstToldWhatItCanDecideOrFund() {
        List<WayUp.Path> paths = ways(BIK, Wishes.PRACTICAL.about(REGION));

        assertThat(paths).hasSizeGreaterThan(1);
        assertThat(paths.get(0).changes()).noneMatch(change -> change.question().effort() == Effort.SLOW_OUTCOME);
        assertThat(paths.get(1).answers().keySet())
                .doesNotContainAnyElementsOf(paths.get(0).answers().keySet());
    }

    @Test
    void aLeapCostsTheSquareOfItsSteps() {
        Scorecard scorecard = BIK.scorecard("region");
        Answers answers = scorecard.read(
                Requests.changed(REGION, "e.renewables.share-pct=22").submission(), TODAY, new Findings());
        Question share =
                scorecard.questionnaire().question("e.renewables.share-pct").orElseThrow();
        Prices prices = new Prices(
                new AdviceInput(scorecard, answers, TODAY, new Candidates(scorecard)), Map.of(), Preference.PRACTICAL);

        // An investment. 22% is poor; 25% is one level up, and 100% is three.
        assertThat(prices.of(share, Value.of(new BigDecimal("25")))).isEqualTo(Rational.of(4));
        assertThat(prices.of(share, Value.of(new BigDecimal("100")))).isEqualTo(Rational.of(36));
    }

    @Test
    void aQuestionThatIsRuledOutIsInNoWay() {
        String first = ways(BIK, Wishes.PRACTICAL.about(REGION))
                .get(0)
                .changes()
                .get(0)
                .id();

        assertThat(ways(BIK, new Wishes(null, List.of(first), Preference.PRACTICAL).about(REGION)))
                .isNotEmpty()
                .noneMatch(path -> path.answers().containsKey(first));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"bik-region", "bik-industrial", "expert-ra-bank", "expert-ra-non-financial", "nkr-non-financial"
            })
    void everyWayReachesTheTargetAndNoneIsRepeated(String example) {
        Edition edition =
                example.startsWith("bik") ? BIK : (example.startsWith("nkr") ? Nkr.METHOD : ExpertRa.METHOD).builtIn();
        ScoreRequest request = Requests.example(example);
        int place = edition.scale().place(edition.score(request, TODAY, false).grade());
        List<WayUp.Path> paths = ways(edition, Wishes.PRACTICAL.about(request));

        assertThat(paths.isEmpty())
                .isEqualTo(ways(edition, AdviceRequest.of(request, null)).isEmpty());
        assertThat(paths.stream().map(path -> path.answers().keySet())).doesNotHaveDuplicates();
        for (WayUp.Path path : paths) {
            Map<String, Value> answers = new HashMap<>(request.submission().answers());
            answers.putAll(path.answers());
            ScoreRequest followed = new ScoreRequest(
                    request.profile(),
                    TODAY,
                    new Submission(answers, request.submission().reasons(), Map.of()));
            assertThat(edition.scale()
                            .place(edition.score(followed, TODAY, false).grade()))
                    .isLessThan(place);
        }
    }

    private static List<WayUp.Path> ways(Edition edition, AdviceRequest request) {
        return new Adviser(edition, request, TODAY).wayUp().paths();
    }
}
