package org.esgrating.scoring.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionReaderTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {by-profile: {city: 1, bank: 2}}    | 1   | 2
            {by-profile: {other: 3, bank: 4}}   | 3   | 4
            {by-profile: {"bank, city": $top}}  | 100 | 100
            """)
    void eachProfileSeesItsOwnValue(String start, String city, String bank) {
        Edition edition = Demo.of("ladder: {start: " + start + "}").edition();

        assertThat(Stream.of("city", "bank").map(profile -> valueOfE(edition, profile)))
                .containsExactly(city, bank);
    }

    @Test
    void twoNodesMayShareAnIdIfNoProfileHasBoth() {
        Edition edition = Demo.of("""
                lowest: [{head(part), profiles: [city], ladder: {start: 1}},
                    {head(part), profiles: [bank], ladder: {start: 2}}]""").edition();

        assertThat(Stream.of("city", "bank").map(profile -> valueOfE(edition, profile)))
                .containsExactly("1", "2");
    }

    @Test
    void aRatingMayHoldForASingleMonth() {
        assertThat(Demo.plain().replacing("months: 12", "months: 1").edition().validityMonths())
                .isOne();
    }

    @Test
    void theQuestionnaireHasAGroupForEachFactorThatAsksAnything() {
        Demo demo = Demo.of("""
                questions: {e: {type: yes-no, named(Whole)}}, caps: [{when: e, cap: 1}], mean: {of: [
                    {head(silent), weight: 50, ladder: {start: 1}},
                    {head(air), weight: 50, lowest: [{head(smoke), ladder: {start: 1, caps: [{when: smoky, cap: 0}]},
                        questions: {smoky: {type: yes-no, named(Smoky)}}}]}]}""")
                .replacing(
                        "head(S),", "head(S), questions: {s: {type: yes-no, named(Safe)}}, caps: [{when: s, cap: 1}],")
                .replacing(
                        "head(total),",
                        "head(total), questions: {t: {type: yes-no, named(T)}}, caps: [{when: t, cap: 1}],")
                .withTop("grading: [{head(notching), questions: {notch: {type: count, named(Notch)}}}]");
        Questionnaire questionnaire = demo.scorecard().questionnaire();

        assertThat(questionnaire.sections().stream()
                        .flatMap(section -> section.groups().stream()
                                .map(group -> section.id() + "/" + group.id() + " " + group.questions())))
                .containsExactly(
                        "subject/facts [a, b, x, y, size]",
                        "subject/total [t]",
                        "E/air [smoky]",
                        "E/E [e]",
                        "S/S [s]",
                        "grading/notching [notch]");
        assertThat(questionnaire.sections()).extracting(Section::id).containsExactly("subject", "E", "S", "grading");
        assertThat(questionnaire.questions())
                .filteredOn(Question::changeable)
                .extracting(Question::id)
                .containsExactlyInAnyOrder("t", "e", "smoky", "s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: yes-no                                | expected | no answer | false | true
            type: yes-no, required: true                | required | no answer | false | true
            type: yes-no, optional: true                | optional | no        | false | true
            type: yes-no, optional: true, default: true | optional | yes       | false | true
            type: count, optional: true, default: 4     | optional | 4         | false | true
            type: text, optional: true, reason: true    | optional | no answer | true  | true
            type: number, changeable: false             | expected | no answer | false | false
            type: adjustment, range: 1..2               | optional | 0         | true  | false
            type: choice, optional: true, default: o, options: {o: {label(O)}} | optional | "o" | false | true
            """)
    void aQuestionsKeysDecideHowItIsAsked(
            String keys, String presence, String fallback, boolean needsReason, boolean changeable) {
        Question question = Demo.of(
                        "ladder: {start: 1, caps: [{when: {q: answered}, cap: 0}]}, questions: {q: {named(Q), " + keys
                                + "}}")
                .question("q");

        assertThat(question.presence().id()).isEqualTo(presence);
        assertThat(Optional.ofNullable(question.fallback())
                        .orElse(Value.BLANK)
                        .describe()
                        .en())
                .isEqualTo(fallback);
        assertThat(List.of(question.needsReason(), question.changeable())).containsExactly(needsReason, changeable);
    }

    @Test
    void aClauseIsTranslated() {
        assertThat(Yaml.parse("section 2, tables 4.2, 4.3, appendix 1").clause().ru())
                .isEqualTo("разд. 2, табл. 4.2, 4.3, прил. 1");
        assertThat(Yaml.parse("{ru: введение, en: preface}").clause()).isEqualTo(new Text("введение", "preface"));
    }

    private static String valueOfE(Edition edition, String profile) {
        ScoreResult result = edition.scorecard(profile).score(Submission.of(Map.of()), Requests.TODAY, false);
        return result.score().components().get("E").toString();
    }
}
