package org.esgrating.scoring.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.esgrating.methodology.Results.faults;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerCheckTest {

    private static final Demo EVERY_TYPE = Demo.plain().withQuestions("""
            pct: {type: number, named(Share), range: 0..100, step: 0.5}, n: {type: count, named(N)},
                adj: {type: adjustment, named(Adj), range: 1..2}, day: {type: date, named(Day)}, note: {type: text, named(Note)},
                kinds: {type: list, named(Kinds), options: {air: {label(Air)}, water: {label(Water)}}}""");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a=no",
                "size=small",
                "x=-5",
                "y=0",
                "pct=100",
                "pct=0.5",
                "n=3.0",
                "adj=0",
                "adj=2",
                "note=words",
                "kinds=[]",
                "kinds=[water,air]"
            })
    void keepsAValidAnswerAsItWasSent(String answer) {
        String id = answer.substring(0, answer.indexOf('='));

        assertThat(EVERY_TYPE.score(answer).missing()).doesNotContain(id);
        assertThat(EVERY_TYPE.answers(answer).value(EVERY_TYPE.question(id)))
                .isEqualTo(Requests.answers(answer).get(id));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=1             | wrong-type     | A: 1 was given, but it takes yes or no (true or false).
            a=2026-01-01    | wrong-type     | A: "2026-01-01" was given, but it takes yes or no (true or false).
            y=yes           | wrong-type     | Y: yes was given, but it takes a number at least 0.
            y=[air]         | wrong-type     | Y: the list "air" was given, but it takes a number at least 0.
            y=-0.1          | out-of-range   | Y: -0.1 was given, but it takes a number at least 0.
            pct=0.3         | out-of-range   | Share: 0.3 was given, but it takes a number from 0 to 100 in steps of 0.5.
            n=1.5           | out-of-range   | N: 1.5 was given, but it takes a whole number at least 0.
            adj=0.5         | out-of-range   | Adj: 0.5 was given, but it takes 0 or a number from 1 to 2.
            size=lrge       | unknown-option | Size: "lrge" was given, but it takes one of: small, large. Did you mean "large"?
            kinds=[air,ore] | unknown-option | Kinds: "ore" was given, but it takes a list of any of: air, water.
            kinds=[air,air] | duplicate      | The item "air" is listed twice; each is allowed once.
            day=2026-02-30  | wrong-type     | Day: "2026-02-30" was given, but it takes a date as YYYY-MM-DD.
            day=5           | wrong-type     | Day: 5 was given, but it takes a date as YYYY-MM-DD.
            note=no         | wrong-type     | Note: no was given, but it takes text.
            """)
    void aFaultSaysWhatWasGivenAndWhatIsAllowed(String answer, String code, String message) {
        String id = answer.substring(0, answer.indexOf('='));

        assertThat(faults(() -> EVERY_TYPE.score(answer))).containsExactly(id + " " + code);
        assertThatThrownBy(() -> EVERY_TYPE.score(answer)).hasMessageContaining(message);
        assertThat(EVERY_TYPE.answers(answer).isGiven(EVERY_TYPE.question(id))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y | 12 500,5 | without quotes or spaces, with a point before its fraction.
            y | true     | a number at least 0.
            a | true     | Write the value without quotes.
            a | false    | Write the value without quotes.
            a | 1        | yes or no (true or false).
            """)
    void textThatLooksLikeTheAnswerGetsAHint(String id, String text, String ending) {
        assertThatThrownBy(() -> EVERY_TYPE.score(Submission.of(Map.of(id, Value.of(text)))))
                .hasMessageEndingWith(ending);
    }

    @Test
    void refusesWhatIsTooLargeOrFitsNoQuestion() {
        Submission sent = Submission.of(Map.of(
                "x",
                Value.of(new BigDecimal("1E999999999")),
                "note",
                Value.of("n".repeat(1001)),
                "day",
                new Value.Day(LocalDate.MAX),
                "a",
                new Value.Unusable(Demo.text("an object"))));

        assertThat(faults(() -> EVERY_TYPE.score(sent)))
                .containsExactlyInAnyOrder("x out-of-range", "note too-long", "day wrong-type", "a wrong-type");
    }

    @Test
    void aDateMayComeAsTextOrAsADate() {
        Value day = new Value.Day(LocalDate.of(2026, 1, 31));

        assertThat(EVERY_TYPE.answers("day=2026-01-31").value(EVERY_TYPE.question("day")))
                .isEqualTo(day);
        assertThat(EVERY_TYPE.score(Submission.of(Map.of("day", day))).missing())
                .doesNotContain("day");
        assertThat(day.describe()).isEqualTo(Text.same("2026-01-31"));
    }
}
