package org.esgrating.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.scoring.definition.DefinitionText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionCheckTest {

    private static final String BORROWER = Checks.example("borrower");

    private static String line(String text) {
        return "Line "
                + BORROWER.substring(0, BORROWER.indexOf(text) + 1).lines().count() + ": ";
    }

    @Test
    void theExampleHasTwelveQuestionsAndPassesItsCases() {
        DefinitionCheck.Checked checked = Checks.CHECK.check(DefinitionText.of(BORROWER), "borrower");

        assertThat(checked.edition().scorecard("company").questionnaire().questions())
                .hasSize(12);
        assertThat(checked.edition().definition()).isEqualTo(BORROWER);
        assertThat(checked.cases()).hasSize(4);
    }

    @Test
    void everyFaultComesAtOnceAndNoneTwice() {
        List<String> faults = Checks.faults(Checks.replaced(
                BORROWER,
                "validity-months: 12",
                "validity-months: 0",
                "range: \"0..100\"\n              line",
                "range: all\n              line",
                "lacking: 0}",
                "lacking: -5}",
                "weight: 20",
                "weight: 21",
                "{when: g.audited,",
                "{when: g.auditd,",
                "grade: C}",
                "grade: Q}"));

        assertThat(faults)
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith(line("validity-months") + "a whole number from 1 to 120"),
                        fault -> assertThat(fault)
                                .startsWith(line("range: \"0..100\"\n              line") + "an interval"),
                        fault -> assertThat(fault).startsWith(line("lacking: 0}") + "the value -5"),
                        fault -> assertThat(fault).startsWith(line("total: 30") + "the weights add up to 31, not 30"),
                        fault -> assertThat(fault)
                                .startsWith(line("{when: g.audited,"))
                                .contains("\"g.audited\"?"),
                        fault -> assertThat(fault).startsWith(line("grade: C}") + "\"Q\" is not allowed"));
    }

    @Test
    void eachFailingCaseIsNamedWithWhatItGave() {
        assertThat(Checks.faults(Checks.replaced(
                        BORROWER,
                        "score: 72.5",
                        "score: 72",
                        "score: 15, grade: X",
                        "grade: D",
                        "pct: 120",
                        "pct: 100")))
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .startsWith(line("score: 72.5"))
                                .contains("gets B\" expects score: 72, but gives 72.5"),
                        fault -> assertThat(fault).contains("\"An incident gives X\" expects grade: D, but gives X"),
                        fault -> assertThat(fault).contains("expects refused: [e.recycled-pct], but gives D"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id: borrower        | id: forbes            | belongs to a built-in or approved methodology
            id: borrower        | id: BIK               | belongs to a built-in or approved methodology
            id: borrower        | id: my.bank           | small Latin letters, digits and hyphens
            unanswered: worst   | unanswered: worst\\nagency: moodys | Allowed: bik, expert-ra, nkr
            all, trigger        | al, trigger           | is refused over the answer e.permits
            {refused: [e.recycled-pct]} | {}            | name at least one expected result
            {refused: [e.recycled-pct]} | {refused: [shift]} | but gives [e.recycled-pct]
            """)
    void refuses(String old, String replacement, String message) {
        assertThat(Checks.faults(Checks.replaced(BORROWER, old, replacement.translateEscapes())))
                .singleElement()
                .asString()
                .contains(message);
    }

    private static String withYesNoItems(int count, String... more) {
        return Checks.replaced(
                Checks.borrower(
                        "          g.audited:\n",
                        repeated(
                                        count,
                                        "          q%1$d: {type: yes-no, label: {ru: В%1$d, en: Q%1$d}, help: {ru: П, en: H}}\n")
                                + "          g.audited:\n",
                        "          items:\n",
                        "          items:\n" + repeated(count, "            - {when: q%d, points: 1}\n")),
                more);
    }

    private static String repeated(int count, String pattern) {
        return IntStream.range(0, count).mapToObj(pattern::formatted).collect(Collectors.joining());
    }

    @Test
    void aFactorTooWideForAdviceIsRefused() {
        assertThat(Checks.edition(withYesNoItems(8))
                        .scorecard("company")
                        .questionnaire()
                        .questions())
                .hasSize(20);
        assertThat(Checks.faults(withYesNoItems(9)).get(0)).contains("too costly", "the factor G", "200000");
    }

    @Test
    void tooManyQuestionsThatFeedTwoFactorsAreRefused() {
        String twice = withYesNoItems(
                13,
                "                list:\n",
                "                list:\n" + repeated(13, "                  - {when: q%d, value: 1}\n"));

        assertThat(Checks.faults(twice).get(0)).contains("too costly", "beyond one factor (q0, q1");
    }

    @Test
    void tooManyTestsOrTooLongALabelAreRefused() {
        assertThat(Checks.faults(Checks.borrower(
                                "{when: g.audited,", "{when: {any: [" + "g.audited, ".repeat(5000) + "]},"))
                        .get(0))
                .contains("more than 5000 tests");
        assertThat(Checks.faults(Checks.borrower("en: Permits", "en: " + "P".repeat(1000)))
                        .get(0))
                .contains("characters in one label");
    }

    @Test
    void fractionsThatWouldGrowTooLongAreRefused() {
        String lines = repeated(
                40,
                "            - {id: n%1$d, label: {ru: У, en: N}, clause: §1, weight: 1,"
                        + " line: {of: e.recycled-pct, from: 0, to: 1.00000000000000%1$d7, gives: 0..100}}\n");

        assertThat(Checks.faults(Checks.borrower(
                                "total: 40\n          of:\n",
                                "total: sum\n          of:\n" + lines,
                                "  mean:\n    of:",
                                "  mean:\n    total: sum\n    of:"))
                        .get(0))
                .contains("digits in the denominator");
    }
}
