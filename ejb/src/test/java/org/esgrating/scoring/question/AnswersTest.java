package org.esgrating.scoring.question;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTest {

    private static final Demo DEMO = Demo.plain().withQuestions("""
            n: {type: number, named(N), optional: true, default: 2, ignored-when: a}, day: {type: date, named(Day)},
                kinds: {type: list, named(Kinds), options: {air: {label(Air)}}}""");

    @Test
    void givesEachAnswerInItsOwnType() {
        Answers answers = DEMO.answers("a=no b=yes x=1.5 size=large day=2026-01-31 kinds=[air]");

        assertThat(answers.isYes(DEMO.question("a"))).isFalse();
        assertThat(answers.isYes(DEMO.question("b"))).isTrue();
        assertThat(answers.numberOrZero(DEMO.question("x"))).hasToString("3/2");
        assertThat(answers.word(DEMO.question("size"))).isEqualTo("large");
        assertThat(answers.date(DEMO.question("day"))).isEqualTo("2026-01-31");
        assertThat(answers.items(DEMO.question("kinds"))).containsExactly("air");
        assertThat(answers.questionnaire().profile()).isEqualTo("city");
    }

    @Test
    void anUnansweredQuestionHasNoValue() {
        Answers answers = DEMO.answers("");

        assertThat(answers.isYes(DEMO.question("a"))).isFalse();
        assertThat(answers.number(DEMO.question("x"))).isNull();
        assertThat(answers.numberOrZero(DEMO.question("x"))).isEqualTo(Rational.ZERO);
        assertThat(answers.date(DEMO.question("day"))).isNull();
        assertThat(answers.items(DEMO.question("kinds"))).isNull();
    }

    @ParameterizedTest
    @CsvSource({"'', 2, false", "n=2.00, 2, false", "n=0, 0, true", "n=3 a=yes, null, false"})
    void anOptionalQuestionTakesItsDefaultUnlessIgnored(String given, String number, boolean departs) {
        assertThat(String.valueOf(DEMO.answers(given).number(DEMO.question("n"))))
                .isEqualTo(number);
        assertThat(DEMO.answers(given).departsFromDefault(DEMO.question("n"))).isEqualTo(departs);
    }

    @Test
    void anyAnswerDepartsFromNoDefault() {
        assertThat(DEMO.answers("x=0").departsFromDefault(DEMO.question("x"))).isTrue();
    }

    @Test
    void aChangeMakesACopyWhoseSwitchesAreSetAnew() {
        Answers before = DEMO.answers("n=3");
        Answers after = before.with(DEMO.question("a"), Value.YES);

        assertThat(after.isIgnored(DEMO.question("n"))).isTrue();
        assertThat(before.isGiven(DEMO.question("a"))).isFalse();
        assertThat(after.with(DEMO.question("a"), null).number(DEMO.question("n")))
                .hasToString("3");
    }

    @Test
    void questionsAreTheSameByIdAndPlace() {
        Question n = DEMO.question("n");

        assertThat(n)
                .isEqualTo(DEMO.question("n"))
                .hasSameHashCodeAs(DEMO.question("n"))
                .hasToString("n");
        assertThat(n).isNotEqualTo(DEMO.question("day")).doesNotHaveSameHashCodeAs(DEMO.question("day"));
        assertThat(n)
                .isNotEqualTo(Demo.plain()
                        .withQuestions("m: {type: number, named(M)}")
                        .question("m"));
    }
}
