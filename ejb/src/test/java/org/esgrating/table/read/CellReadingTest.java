package org.esgrating.table.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.table.Tables.utf8;

import java.util.List;
import java.util.function.Function;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Option;
import org.esgrating.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellReadingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12,5|12.5",
                "12.5|12.5",
                "1 234 567,8|1234567.8",
                "1\u00A0234|1234",
                "1\u202F234,567|1234.567",
                "1,234,567|1234567",
                "1.234,5|1234.5",
                "1,234.5|1234.5",
                "−0,8|-0.8",
                "–3|-3",
                "+4|4",
                "0,234|0.234",
                "1234,567|1234.567",
                "1,5E+3|1500",
                "0.30000000000000004|0.3",
                "0,7999999999999999|0.8",
                "9.9999999999999999|9.9999999999999999",
                "0|0",
                "…|null",
                "...|null",
                "-|null",
                "–|null",
                "Н/Д|null",
                "NA|null",
                "1,234|ambiguous-number",
                "1.234|ambiguous-number",
                "12,5*|footnote-mark",
                "73,51)|footnote-mark",
                "12²|footnote-mark",
                "#ДЕЛ/0!|error-cell",
                "#N/A|error-cell",
                "12 34|wrong-type",
                "1,23,4|wrong-type",
                "12 т|wrong-type",
                "NaN|wrong-type",
                "12,5%|wrong-type",
                "1e9999|out-of-range"
            })
    void readsANumber(String written, String expected) {
        assertThat(read(written, row -> row.number("x", 1))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234|0,5|1.234",
                "1,234|0.5|1234",
                "1,234|1,000,000|1234",
                "1.234|0.5|1.234",
                "1.234|1.000,5|1234",
                "1.234|0,5|ambiguous-number",
                "1,234|5,678|ambiguous-number",
                "1,234|1 000|ambiguous-number"
            })
    void settlesAMarkByALaterRow(String written, String evidence, String expected) {
        assertThat(Tables.namesAndNumbers(utf8("name;x;y\nA;" + written + ";\nB;;" + evidence + "\n"))
                        .get(0))
                .isIn("A=" + expected, expected);
    }

    @Test
    void takesNoEvidenceFromKeysOrFromMarksThatDisagree() {
        assertThat(Tables.namesAndNumbers(utf8("key;x\n1.1;1,234\n"))).containsExactly("ambiguous-number");
        assertThat(Tables.namesAndNumbers(utf8("x;y\n1,234;0,5\n1;0.5\n")).get(0))
                .isEqualTo("ambiguous-number");
    }

    @Test
    void aCommaSeparatedFileHasDecimalPoints() {
        assertThat(Tables.namesAndNumbers(utf8("name,x\nA,1.234\nB,\"1,234\"\n")))
                .containsExactly("A=1.234", "ambiguous-number");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"12,5%|12.5", "12,5 %|12.5", "12,5|12.5", "0,125|0.125"})
    void readsPerCent(String written, String expected) {
        assertThat(read(written, row -> row.perCent("x", 1))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "15.03.2025, 2025-03-15",
        "5.3.2025 г., 2025-03-05",
        "2025-03-15, 2025-03-15",
        "2025-03-15 00:00:00, 2025-03-15",
        "45731, 2025-03-15",
        "3/15/2025, 2025-03-15",
        "01/02/2025, ambiguous-date",
        "30.02.2025, wrong-type",
        "15.03.25, wrong-type",
        "2025, wrong-type"
    })
    void readsADate(String written, String expected) {
        assertThat(read(written, row -> row.date("x", 1))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "Да, true",
        "yes, true",
        "1, true",
        "ИСТИНА, true",
        "TRUE, true",
        "нет, false",
        "No, false",
        "0, false",
        "ЛОЖЬ, false",
        "-, null",
        "2, wrong-type"
    })
    void readsYesOrNo(String written, String expected) {
        assertThat(read(written, row -> row.yesNo("x", 1))).isEqualTo(expected);
    }

    @Test
    void restoresALeadingZeroOnlyIfTheCheckThenHolds() {
        Function<RowReader, Object> inn = row -> row.checkedIdentifier("x", 1, "0100000018"::equals) + " "
                + row.warnings().size();
        assertThat(read("100000018", inn)).isEqualTo("0100000018 1");
        assertThat(read("0100000018", inn)).isEqualTo("0100000018 0");
        assertThat(read("100000019", inn)).isEqualTo("100000019 0");
        assertThat(read("1,02774E+12", inn)).isEqualTo("digits-lost");
        assertThat(read("1,00000018E+08", inn)).isEqualTo("0100000018 1");
    }

    @Test
    void readsAListOfIdsAndOfLabelsWithCommas() {
        OptionText options = OptionText.of(List.of(
                new Option("air", new Text("Воздух", "Air"), null),
                new Option("land", new Text("Почвы, недра", "Land"), null)));
        assertThat(options.items("AIR; land")).containsExactly("air", "land");
        assertThat(options.items("почвы, недра,Воздух\nsea")).containsExactly("land", "air", "sea");
        assertThat(options.items("Нет")).isEmpty();
        assertThat(options.items("none")).isEmpty();
    }

    private static String read(String written, Function<RowReader, Object> reading) {
        return Tables.read(utf8("name;x\nA;" + written + "\n"), (table, row) -> reading.apply(row))
                .get(0);
    }
}
