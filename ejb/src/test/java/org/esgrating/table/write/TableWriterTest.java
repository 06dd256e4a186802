package org.esgrating.table.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.table.Tables;
import org.esgrating.table.read.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableWriterTest {
    private static final List<String> RISKY = List.of("=1+1", "+7 900", "-x", "@SUM(A1)", "a;\"b\"\nc");

    @Test
    void csvIsAsRussianExcelOpensIt() {
        List<Datum> row = List.of(
                Datum.identifier("0100000018"),
                Datum.text("=1+1"),
                Datum.number(new BigDecimal("-0.80")),
                Datum.date(LocalDate.of(2025, 3, 15)));
        assertThat(new String(written(TableFormat.CSV, List.of(row)), StandardCharsets.UTF_8))
                .isEqualTo("\uFEFFkey;name;x;y\r\n\"=\"\"0100000018\"\"\";'=1+1;-0,8;2025-03-15\r\n");
    }

    @Test
    void xlsxHasNumbersAsNumbersAndNoFormulas() {
        byte[] book = written(
                TableFormat.XLSX, List.of(List.of(Datum.identifier("007"), Datum.text("=1+1"), Datum.number(5))));
        assertThat(Tables.read(
                        book,
                        (table, row) ->
                                row.row().cells().stream().map(Cell::kind).toList()))
                .containsExactly("[TEXT, TEXT, NUMBER]");
        assertThat(Tables.parts(book).get("xl/worksheets/sheet1.xml")).doesNotContain("<f>");
    }

    @ParameterizedTest
    @EnumSource(TableFormat.class)
    void whatIsWrittenReadsBackTheSame(TableFormat format) {
        List<List<Datum>> rows = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 1200; i++) {
            String text = RISKY.get(i % RISKY.size());
            rows.add(List.of(Datum.identifier("0" + i), Datum.text(text), Datum.number(new BigDecimal(i + ".5"))));
            expected.add("0" + i + text + i + ".5");
        }
        assertThat(Tables.read(
                        written(format, rows),
                        (table, row) -> row.identifier("key", 0) + row.text("name", 1) + row.number("x", 2)))
                .isEqualTo(expected);
    }

    private static byte[] written(TableFormat format, List<List<Datum>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableWriter writer = format.writer(out);
        writer.sheet(
                "Data",
                Stream.of("key", "name", "x", "y")
                        .map(name -> new Column(name, 10))
                        .toList());
        rows.forEach(writer::row);
        writer.finish();
        return out.toByteArray();
    }
}
