package org.esgrating.scoring.question;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a                           | a=yes      | a=no       | A: yes
            {a: false}                  | a=no       | ''         | A: no
            {size: small}               | size=small | size=large | Size: Small
            {size: [small, large]}      | size=large | ''         | Size: Small / Large
            {x: "<= 0"}                 | x=0        | ''         | X: at most 0
            {x: 1..2}                   | x=2        | x=3        | X: from 1 to 2
            {x: answered}               | x=0        | x=-        | X: answered
            {x: unanswered}             | ''         | x=0        | X: unanswered
            {a: true, b: true}          | a=yes b=yes | a=yes b=no | A: yes; and B: yes
            {any: [a, b]}               | b=yes      | a=no b=no  | A: yes; or B: yes
            {x: any, any: [a]}          | x=1 a=yes  | x=1        | X: of any size; and A: yes
            {x: any, any: [a, {b: no}]} | x=1 b=no   | b=no       | X: of any size; and (A: yes; or B: no)
            """)
    void holdsFailsAndDescribesItself(String written, String holding, String failing, String description) {
        Demo demo = Demo.plain().withFacts("checks: [{when: " + written + ", id: y, warn: text(Odd)}]");
        Condition condition = demo.scorecard().questionnaire().checks().get(0).when();

        assertThat(condition.holds(demo.answers(holding))).isTrue();
        assertThat(condition.holds(demo.answers(failing))).isFalse();
        assertThat(condition.describe().en()).isEqualTo(description);
    }

    @Test
    void listsTheTestsThatItIsMadeOf() {
        Demo demo = Demo.plain().withFacts("checks: [{when: {x: any, any: [a, b]}, id: y, warn: text(Odd)}]");

        assertThat(demo.scorecard().questionnaire().checks().get(0).when().tests())
                .extracting(test -> test.input().id())
                .containsExactly("x", "a", "b");
    }
}
