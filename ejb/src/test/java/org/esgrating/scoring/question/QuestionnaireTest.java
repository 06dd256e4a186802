package org.esgrating.scoring.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Results.faults;
import static org.esgrating.methodology.Results.warnings;

import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionnaireTest {

    private static final Demo DEMO = Demo.plain().withQuestions("""
                    must: {type: count, named(Must), required: true, ignored-when: {size: small}},
                        why: {type: yes-no, named(Why), optional: true, reason: true}""").withFacts("""
                    checks: [{when: {a: true, b: true}, id: b, refuse: text(Not both)},
                        {when: {x: '> 9'}, id: x, code: not-rated, refuse: text(Too big)},
                        {when: {x: '< 0'}, id: x, warn: text(Odd), rulings: [D-1]},
                        {when: {y: '= 7'}, id: y, code: lucky, warn: text(Lucky)}]""");

    @ParameterizedTest
    @CsvSource({
        "'', must required",
        "must=0.5, must out-of-range",
        "must=1 a=yes b=yes, b contradiction",
        "must=1 x=10, x not-rated"
    })
    void refuses(String answers, String fault) {
        assertThat(faults(() -> DEMO.score(answers))).containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource({
        "must=1 x=-1, [x doubtful]",
        "must=1 y=7, [y lucky]",
        "must=1 size=small, [must ignored]",
        "size=small, []",
        "must=1 why=yes, [why reason-missing]",
        "must=1 why=no, []"
    })
    void warns(String answers, String expected) {
        assertThat(warnings(DEMO.score(answers))).hasToString(expected);
    }

    @Test
    void aBlankReasonIsNoReason() {
        Map<String, Value> answers = Requests.answers("must=1 why=yes");

        assertThat(warnings(DEMO.score(new Submission(answers, Map.of("why", " "), Map.of()))))
                .containsExactly("why reason-missing");
        assertThat(warnings(DEMO.score(new Submission(answers, Map.of("why", "Audited"), Map.of()))))
                .isEmpty();
    }

    @Test
    void aWarningsRulingIsNamedInTheResult() {
        assertThat(DEMO.score("must=1 x=-1").rulings()).contains("D-1");
        assertThat(DEMO.score("must=1 x=1").rulings()).doesNotContain("D-1");
    }

    @Test
    void describesItsSwitchesAndChecks() {
        Questionnaire questionnaire = DEMO.scorecard().questionnaire();

        assertThat(questionnaire.ignoredWhen(DEMO.question("must")))
                .extracting(when -> when.describe().en())
                .containsExactly("Size: Small");
        assertThat(questionnaire.ignoredWhen(DEMO.question("a"))).isEmpty();
        assertThat(questionnaire.checks()).extracting(Check::refuses).containsExactly(true, true, false, false);
    }
}
