package org.esgrating.scoring.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.esgrating.scoring.Demo;
import org.esgrating.scoring.scorecard.Edition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionFaultsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unanswered-ruling:     | unanswered-rulin:        | Line 7: "unanswered-rulin" is not allowed here. Did you mean "unanswered-ruling"?
            validity-months: 12    | validity-months: 0       | Line 8: a whole number from 1 to 120
            validity-months: 12    | validity-months: 121     | Line 8: a whole number from 1 to 120
            validity-months: 12    | validity-months: 1.5     | a whole number is needed, not "1.5"
            scale-clause: table 9  | ''                       | the key scale-clause is missing
            scale-clause: table 9  | scale-clause:            | a single value that is not empty
            "0..100"               | ">= 0"                   | a range with both ends
            "0..100"               | "100..0"                 | an interval that is not empty
            id: demo               | id: my demo              | "my demo" is no id
            text(Demo)             | {en: Demo}               | the key ru is missing
            text(Demo)             | {ru: Д, en: D, de: D}    | "de" is not allowed
            text(Demo)             | Demo                     | a map of keys and values is needed
            entities: [city]       | entities: city           | a list is needed
            entities: [city]       | entities: [town]         | Allowed: company, city, region
            unanswered: worst      | unanswered: best         | Allowed: worst, refused
            ruling: D-0            | ruling: D-9              | "D-9" is not allowed
            assumed: true          | assumed: yes             | Allowed: true, false
            "> 30"                 | ">= 60"                  | Line 15: grades go from best to worst
            "> 30"                 | "30..60"                 | Line 15: grades go from best to worst
            grade: B               | grade: A                 | Line 15: grades go from best to worst
            score: any             | score: "> 0"             | Line 17: grades go from best to worst
            ordered: false         | score: any               | Line 17: grades go from best to worst
            top: 100               | summit: 100              | there is no parameter "top"
            top: 100               | top: $top                | a parameter cannot use another
            top: 100               | top: high                | a number is needed, not "high"
            top: 100               | top: {by-profile: {city: 1}} | there is no value for the profile bank
            top: 100               | top: {by-profile: {shop: 1}} | "shop" is not allowed
            top: 100               | top: {by-profile: {other: 1}, more: 2} | "more" is not allowed
            head(total),           | head(total), profiles: [city], | the profile bank needs this too
            head(facts),           | head(facts), profiles: [shop], | "shop" is not allowed
            head(facts),           | head(facts), weight: 1,  | "weight" is not allowed
            weight: 30             | weight: 31               | the weights add up to 101, not 100
            weight: 30             | weight: 0                | a number above 0 is needed, not 0
            weight: 30,            | ''                       | the part S has no weight
            head(S)                | head(E)                  | there already is a node E
            head(S)                | head(social)             | a mean of the nodes E, S and G
            head(S)                | head(S), ignored-when: a | a mean of the nodes E, S and G
            """)
    void inTheDocument(String old, String replacement, String message) {
        assertThat(Demo.plain().replacing(old, replacement).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rulings: [D-1]                                       | a node needs exactly one of
            ladder: {start: 1}, lowest: []                       | a node needs exactly one of
            ladder: {start: 1}, cap: 2                           | Did you mean "caps"?
            ladder: {start: 101}                                 | the value 101 is outside the range of scores
            ladder: {start: superb}                              | Allowed: good, fair, poor
            ladder: {start: 1, caps: [{require: x, cap: 0}]}     | the question x, of type number, does not fit
            ladder: {start: 1, caps: [{require: a, when: b, cap: 0}]} | "when" is not allowed
            ladder: {start: 1, caps: [{when: {size: huge}, cap: 0}]}  | Allowed: small, large
            ladder: {start: 1, caps: [{when: {a: maybe}, cap: 0}]}    | Allowed: yes, no, true, false
            ladder: {start: 1, caps: [{when: {ghost: any}, cap: 0}]}  | has no question "ghost"
            ladder: {start: 1}, adjustments: {within: "> 0"}     | the interval needs both its ends
            ladder: {start: 1}, adjustments: {within: 0..101}    | the value 101 is outside
            ladder: {start: 1}, questions: {q: {type: date, named(Q)}} | no rule reads the question q
            choice: {of: sise, values: {}}                       | Did you mean "size"?
            choice: {of: size, values: {small: 1}}               | every option of size needs a value
            choice: {of: a, values: {yes: 1, true: 2}}           | every option of a needs a value
            line: {of: x, from: 1, to: 1.0, gives: 0..1}         | from and to must differ
            line: {of: a, from: 1, to: 2, gives: 0..1}           | the question a, of type yes-no, does not fit
            bands: {list: [{when: a, value: good}], otherwise: 0, shifts: [{when: b, by: 1}]} | shifts need every value
            bands: {list: [{when: a, value: 9}], otherwise: poor, shifts: [{when: b, by: 1}]} | shifts need every value
            checklist: {items: [], sums: [{min: 1, value: 2}, {min: 1, value: 1}], otherwise: 0} | thresholds must fall
            plan: {items: {size: 1}, credit: {huge: 1}, from: 0, to: 1, gives: 0..1} | "huge" is not allowed
            matrix: {rows: a, columns: [b], values: {yes: [1, 2], no: [1]}} | one value is needed for each column
            matrix: {rows: a, columns: [], values: {yes: [], no: []}}       | one value is needed for each column
            lowest: [{head(only), ignored-when: a, ladder: {start: 1}}]     | a part that always applies is needed
            """)
    void inANode(String node, String message) {
        assertThat(Demo.of(node).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q: {type: colour, named(Q)}                             | "colour" is not allowed
            q: {type: text, label(Q)}                               | the key help is missing
            q: {type: text, named(Q), hint: none}                   | "hint" is not allowed
            q: {type: text, named(SIZE)}                            | another question already has the label
            q: {type: adjustment, named(Q)}                         | the key range is missing
            q: {type: choice, named(Q), options: {}}                | at least one option is needed
            q: {type: count, named(Q), optional: true, default: -1} | it takes a whole number at least 0
            q: {type: date, named(Q), ignored-when: {q: soon}}      | the question q, of type date, does not fit
            """)
    void inAQuestion(String question, String message) {
        assertThat(Demo.plain().withQuestions(question).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            figures: {x: {label(F), divide: x, by: y}}             | "x" has already been declared
            checks: [{when: a, id: ghost, warn: text(W)}]          | has no question "ghost"
            checks: [{when: a, id: a, code: odd, refuse: text(R)}] | "odd" is not allowed
            """)
    void inAGroup(String keys, String message) {
        assertThat(Demo.plain().withFacts(keys).refusal()).contains(message);
    }

    @Test
    void aLevelOutsideTheRangeIsRefusedWhereItIsUsed() {
        assertThat(Demo.of("ladder: {start: good}")
                        .replacing("top: 100", "top: 101")
                        .refusal())
                .contains("the value 101 is outside");
    }

    @Test
    void aScaleMustTakeEveryScore() {
        Demo demo = Demo.plain().replacing("score: any", "score: '> 9'").replacing("ordered: false", "score: '> 0'");

        assertThat(demo.refusal()).contains("Line 14: grades go from best to worst");
    }

    @Test
    void anAlternativeMayChangeOnlyKnownParameters() {
        Edition edition = Demo.plain().replacing("{top: 90}", "{tip: 90}").edition();

        assertThatThrownBy(() -> edition.underAlternative("D-3", 0)).hasMessageContaining("\"tip\" is not allowed");
    }
}
