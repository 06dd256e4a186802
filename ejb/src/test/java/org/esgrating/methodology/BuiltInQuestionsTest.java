package org.esgrating.methodology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.RequestedDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every question that ships with the product. */
class BuiltInQuestionsTest {

    static Stream<ScorecardMethod> scorecards() {
        return Stream.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD);
    }

    @Test
    void everyFigureHasAPlausibleRange() {
        Stream<Question> all = Stream.concat(
                scorecards().flatMap(method -> questions(method.builtIn())),
                questions(Forbes.EDITION.about(), Forbes.EDITION::questionnaire));

        // The others are an analyst's judgement, and their own range is already narrow.
        assertThat(all.filter(question -> question.type() == AnswerType.NUMBER || question.type() == AnswerType.COUNT)
                        .filter(question -> question.plausible() == null)
                        .map(Question::id))
                .allMatch(id -> id.endsWith(".weight-multiplier")
                        || List.of("modifier", "e.weight", "peer.shift").contains(id));
    }

    @ParameterizedTest
    @MethodSource("scorecards")
    void whateverTheSubjectCanChangeSaysWhatThatTakes(ScorecardMethod method) {
        assertThat(questions(method.builtIn()))
                .allSatisfy(question ->
                        assertThat(question.effort() != null).as(question.id()).isEqualTo(question.changeable()));
    }

    @ParameterizedTest
    @MethodSource("scorecards")
    void aTableWrittenForAnEarlierRevisionKeepsItsHeadingsAndOptions(ScorecardMethod method) {
        Edition first = ReleasedEditions.first(method);
        for (Profile profile : first.about().profiles()) {
            Questionnaire now = method.builtIn().scorecard(profile.id()).questionnaire();
            for (Question old : first.scorecard(profile.id()).questionnaire().questions()) {
                Question question = now.question(old.id()).orElseThrow();
                assertThat(Stream.concat(
                                Stream.of(
                                        question.label().ru(), question.label().en()),
                                question.formerLabels().stream()))
                        .contains(old.label().ru(), old.label().en());
                assertThat(question.options().stream().map(Option::label).toList())
                        .containsAll(old.options().stream().map(Option::label).toList());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("scorecards")
    void everyProfileListsDocumentsAndNoResultPassesForACreditRating(ScorecardMethod method) {
        About about = method.builtIn().about();

        assertThat(about.profiles())
                .allSatisfy(
                        profile -> assertThat(about.documentsFor(profile.id())).isNotEmpty());
        assertThat(about.disclaimer().en()).contains("not a credit rating", "investment decisions");
    }

    @Test
    void anAuthorityIsAskedForItsBudgetAndNotForACharter() {
        assertThat(Nkr.METHOD.builtIn().about().documentsFor("government"))
                .extracting(RequestedDocument::id)
                .contains("budget")
                .doesNotContain("charter");
    }

    private static Stream<Question> questions(Edition edition) {
        return questions(edition.about(), profile -> edition.scorecard(profile).questionnaire());
    }

    private static Stream<Question> questions(About about, Function<String, Questionnaire> questionnaires) {
        return about.profiles().stream().flatMap(profile -> questionnaires.apply(profile.id()).questions().stream());
    }
}
