package org.esgrating.register.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.SampleSheet;
import org.esgrating.table.Tables;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.Assignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables a slash ends a row, and A, B and C stand for three valid INNs. */
class RowRolesTest {
    private static final String PORTFOLIO = "Договор;ИНН;Сумма/";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "К-1;A;100/К-2;B;200/Сальдо;;300|4 total|",
                "К-1;A;100/К-2;B;200/;;300|4 total|",
                "ИТОГО задолженность;;300/К-1;A;100/К-2;B;200|2 total|",
                "Север;;300/К-1;A;100/К-2;B;200/Юг;;70/К-3;C;30/К-4;C;40/Банк;;370|2 total, 5 total, 8 total|",
                "К-1;A;100/К-2;B;200/Всего: 2 договора;;300/в т.ч. просрочено;;10/Бухгалтер;;Иванова И.И.|4 total, 5 part, 6 note|",
                "Филиал Север;;/К-1;A;100/К-2;B;200|2 subheading|",
                "1;2;3/К-1;A;100/Договор;ИНН;Сумма/1;2;3/К-2;B;200|2 column-numbers, 4 repeated-header, 5 column-numbers|",
                "К-1;A;100/К-2;B;200/Итого;C;300||4 assumed",
                "К-1;A;100/К-2;B;200/К-3;;300||4 assumed",
                "К-1;A;100/К-2;B;200/Прочие;;250||",
                "К-1;A;50/К-2;A;100/К-3;B;200/Итого;;300|5 total|5 total-differs",
                ";A;300/К-1;A;100/К-2;A;200/Итого;;300|5 total|5 total-differs",
                "К-1;A;100/Итого по А;;90/К-2;B;200/Итого по Б;;200/Итого;;300|3 total, 5 total, 6 total|3 total-differs",
                "К-1;A;100/К-2;B;200/=;;299|4 total|4 total-differs",
                ">К-1;A;100/>К-2;A;200/;A;300/>К-3;B;300/;B;300|4 total, 6 total|"
            })
    void aPortfolioSkipsTheseRowsAndWarnsOfThose(String rows, String skipped, String warned) {
        FromTable<List<?>> read = TableReadings.PORTFOLIO.read(saved(PORTFOLIO + rows));

        assertThat(skipped(read)).isEqualTo(Objects.toString(skipped, ""));
        assertThat(read.warnings().stream()
                        .filter(warning -> !warning.code().equals("skipped-row"))
                        .map(warning -> warning.place().row() + " " + warning.code())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(Objects.toString(warned, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "INFRAGREEN|name;industry;source;place/Альфа;Связь;11;1/Бета;Связь;11;2/Гамма;;;3|",
                "INFRAGREEN|name;E;S/Альфа;1;2/Бета;2;1/Гамма;3;3|",
                "INFRAGREEN|key;source;place/1;2;3/2;2;4|",
                "SCORES|name;population/Север;100/Юг;200/Запад;300|",
                "SCORES|key;name;population;s.life.years/r1;Север;100;70/r2;Юг;200;72/;Округ;300;71.3|4 total",
                "SCORES|name;population;area-km2/Ед. изм.;чел.;км2/А;1;2/Север;100;70|2 units, 3 column-numbers",
                "COMPANIES|name;inn/Север;A/Юг;B/ООО «Всего понемногу»;/ИП Иванов И.И.;|",
                "REGIONS|name/Север/Южный край/Источник-2|",
                "REGIONS|name/Север/Посёлок им. С.М. Кирова/Директор Петров П.П.|4 note",
                "REGIONS|name;industry/Север;/Исполнитель;Иванова И.И.|3 note",
                "FORBES|key;name;industry;headcount/a;Север;Связь;100/b;Юг;Связь;200/По отрасли;;Связь;300/c;Запад;Банки;50|4 total",
                "FORBES|key;name;industry;headcount/a;Север;Связь;100/b;Юг;Связь;200/c;;Связь;300|",
                "FORBES|key;name;industry;headcount/a;Север;Связь;100/b;Юг;Связь;200/=c;Отрасль;Связь;150|4 total",
                "REGIONS|name;industry/Север;/из них:;/в том числе Южный округ;|3 subheading",
                "SCORES|name;population/Север;100/в том числе Южный округ;40|"
            })
    void otherTablesSkipOnlyTheseRows(TableReadings kind, String rows, String skipped) {
        assertThat(skipped(kind.read(saved(rows)))).isEqualTo(Objects.toString(skipped, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PORTFOLIO|Договор;ИНН;Сумма/К-1;A;100/Прочие;;100|3",
                "PORTFOLIO|Договор;ИНН;Сумма/К-1;A;100/К-2;A;200/Итого по заёмщику;A;300|4",
                "PORTFOLIO|Договор;ИНН;Сумма/;C;300/>К-1;A;100/>К-2;B;200|2",
                "PORTFOLIO|Договор;ИНН;Сумма/К-1;A;100/Total Energy;;500/К-2;B;200|3",
                "FORBES|key;name;industry;headcount/a;Север;Связь;100/b;Юг;Связь;200/В среднем;;Связь;150|4",
                "COMPANIES|name;inn/ООО Север;A/ООО Юг;B/Главный бухгалтер;|4"
            })
    void aRowWithTwoReadingsIsRefusedUntilTheUserChooses(TableReadings kind, String rows, int row) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> kind.read(saved(rows)));
        int asData = kind.read(saved(rows), new Assignment(null, null, List.of(), List.of(), List.of(row), List.of()))
                .value()
                .size();
        FromTable<List<?>> without =
                kind.read(saved(rows), new Assignment(null, null, List.of(), List.of(), List.of(), List.of(row)));

        assertThat(refusal.faults()).extracting(Fault::code).containsExactly("ambiguous-row");
        assertThat(refusal).hasMessageContaining("ow " + row + ". It is either");
        assertThat(without.value()).hasSize(asData - 1);
        assertThat(skipped(without)).isEqualTo(row + " excluded");
    }

    @Test
    void aFootnoteDoesNotMakeAnotherIndustry() {
        assertThat(TableReadings.FORBES
                        .read(saved("key;industry;headcount/a;Связь¹⁾;100"))
                        .value())
                .isEqualTo(TableReadings.FORBES
                        .read(saved("key;industry;headcount/a;Связь;100"))
                        .value());
    }

    @Test
    void contractsTakeTheIdentifierOfTheirGroup() {
        assertThat(TableReadings.PORTFOLIO
                        .read(saved(PORTFOLIO + ";A;300/>К-1;;100/>К-2;;200/К-3;;7"))
                        .value())
                .isEqualTo(TableReadings.PORTFOLIO
                        .read(saved(PORTFOLIO + "К-1;A;100/К-2;A;200/К-3;;7"))
                        .value());
    }

    @Test
    void oneSumMergedOverTwoContractsIsNotCountedTwice() {
        SampleSheet sheet = sheet(PORTFOLIO + "К-1;A;300/К-2;A;");
        sheet.lines.get(1).mergedDown.add(2);

        assertThat(catchThrowableOfType(
                                Refusal.class, () -> TableReadings.PORTFOLIO.read(sheet.saved(SampleSheet.Format.XLSX)))
                        .faults())
                .extracting(Fault::code)
                .containsExactly("merged-cell");
    }

    @Test
    void aValueMergedAcrossTwoQuestionsIsRefused() {
        byte[] book = Tables.edited(
                saved("name;population;area-km2/Север;100;"),
                "xl/worksheets/sheet1.xml",
                xml -> xml.replace("<mergeCells>", "<mergeCells><mergeCell ref='B2:C2'/>"));

        assertThat(catchThrowableOfType(Refusal.class, () -> TableReadings.SCORES.read(book))
                        .faults())
                .extracting(fault -> fault.id() + " " + fault.code())
                .containsExactly("area-km2 merged-cell");
    }

    @Test
    void aPairOfQuotationMarksThatWouldJoinTwoRowsIsRefused() {
        byte[] csv = sheet(PORTFOLIO + "\"Север;A;100/Юг\";B;200").saved(SampleSheet.Format.CSV);

        assertThat(catchThrowableOfType(Refusal.class, () -> TableReadings.PORTFOLIO.read(csv)))
                .hasMessageContaining("opens in row 2 and closes in row 3");
    }

    private static String skipped(FromTable<List<?>> read) {
        return read.rowAccount().skippedRows().stream()
                .map(each -> each.row() + " " + each.reason().id())
                .collect(Collectors.joining(", "));
    }

    private static byte[] saved(String rows) {
        return sheet(rows).saved(SampleSheet.Format.XLSX);
    }

    private static SampleSheet sheet(String rows) {
        return SampleSheet.of(rows.replace('/', '\n')
                .replace(";A", ";0012345673")
                .replace(";B", ";0012345680")
                .replace(";C", ";0012345698"));
    }
}
