package org.esgrating.table.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.table.Tables.refusal;
import static org.esgrating.table.Tables.withCells;
import static org.esgrating.table.Tables.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.dhatim.fastexcel.Worksheet;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxReadingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<c r='A2'><v>0.30000000000000004</v></c>|0.3",
                "<c r='A2'><v>1.234</v></c>|1.234",
                "<c r='A2'><f>1+2</f><v>3</v></c>|3",
                "<c r='A2' t='str'><f>B1</f><v>4,5</v></c>|4.5",
                "<c r='A2' t='str'><f>B1</f><v></v></c><c r='B2'><v>1</v></c>|null",
                "<c r='A2' t='e'><f>1/0</f><v>#DIV/0!</v></c>|error-cell",
                "<c r='A2' t='e'><v>#N/A</v></c>|error-cell",
                "<c r='A2'><f>1+2</f></c>|uncalculated-formula",
                "<c r='A2'><f>1+2</f><v/></c>|uncalculated-formula",
                "<c r='A2' t='b'><v>1</v></c>|wrong-type",
                "<c r='A2'><v>1E+300</v></c>|out-of-range"
            })
    void readsACellByItsSavedValue(String xml, String expected) {
        assertThat(Tables.read(withCells(xml), (table, row) -> row.number("x", 0)))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.125|0.0%|12.5",
                "0.07|0%|7",
                "12.5|0.0\\%|12.5",
                "12.5|General|12.5",
                "45778|dd.mm.yyyy|wrong-type"
            })
    void readsAShareByItsFormat(double stored, String format, String expected) {
        assertThat(Tables.read(formatted(stored, format), (table, row) -> row.perCent("x", 0)))
                .containsExactly(expected);
    }

    @Test
    void readsDatesInBothSystems() {
        byte[] book = formatted(45731, "dd.mm.yyyy");
        byte[] mac =
                Tables.edited(book, "xl/workbook.xml", xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
        assertThat(Tables.read(book, (table, row) -> row.date("x", 0))).containsExactly("2025-03-15");
        assertThat(Tables.read(mac, (table, row) -> row.date("x", 0))).containsExactly("2029-03-16");
    }

    @Test
    void readsAnIdentifierAsItIsShown() {
        assertThat(Tables.read(formatted(1027700000000d, "General"), (table, row) -> row.identifier("x", 0)))
                .containsExactly("1027700000000");
        assertThat(Tables.read(formatted(100000018, "0000000000"), (table, row) -> row.identifier("x", 0)))
                .containsExactly("0100000018");
    }

    @Test
    void findsTheTableAmongSheetsAndNamesItsRival() {
        byte[] book = workbook(each -> {
            each.newWorksheet("Notes").value(0, 0, "Invented figures");
            for (String name : List.of("2024", "2025")) {
                Worksheet sheet = each.newWorksheet(name);
                sheet.value(2, 1, "name");
                sheet.value(2, 2, "x");
                sheet.value(3, 1, name);
                sheet.value(3, 2, 1);
            }
        });
        assertThat(Tables.namesAndNumbers(book)).containsExactly("2024=1");
        try (TableFile file = Tables.open(book)) {
            assertThat(file.table(Tables.HEADINGS).warnings())
                    .singleElement()
                    .satisfies(warning -> assertThat(warning.message().en()).startsWith("The sheet \"2025\""));
        }
        try (TableFile file = TableFile.open(new ByteArrayInputStream(book), ReadOptions.parse(null, null, "2025"))) {
            assertThat(file.table(Tables.HEADINGS).sheet()).isEqualTo("2025");
        }
    }

    @Test
    void namesTheFormatsThatItDoesNotRead() throws IOException {
        byte[] old = Arrays.copyOf(HexFormat.of().parseHex("D0CF11E0A1B11AE1"), 2048);
        assertThat(refusal(old)).hasMessageContaining("damaged");
        try (POIFSFileSystem locked = new POIFSFileSystem()) {
            locked.createDocument(new ByteArrayInputStream(new byte[8]), "EncryptedPackage");
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            locked.writeFilesystem(out);
            assertThat(refusal(out.toByteArray())).hasMessageContaining("password");
        }
        assertThat(refusal(Tables.zip(Map.of("content.xml", "<a/>")))).hasMessageContaining("not a spreadsheet");
        assertThat(refusal(Tables.zip(Map.of("table.csv", "x\n1")))).hasMessageContaining("archive");
    }

    @Test
    void refusesADamagedWorkbook() {
        assertThat(List.of(
                        Arrays.copyOf(withCells(""), 500),
                        withCells("<c r='A2'><v>1</c>"),
                        withCells("<c r='A2' t='s'><v>2000000000</v></c>")))
                .allSatisfy(book -> assertThat(refusal(book)).hasMessageContaining("damaged"));
    }

    @Test
    void refusesAWorkbookThatUnpacksPastALimit() {
        String filler = "<si><t>" + "a".repeat(30_000) + "</t></si>";
        assertThat(List.of(
                        withCells("<c r='ZZZZZZ2'><v>1</v></c>"),
                        withCells("<c/>".repeat(20_000)),
                        withCells("<c r='XFD2'><v>1</v></c>"),
                        withCells("<c r='A2' t='inlineStr'><is><t>" + "a".repeat(2 * TableLimits.MEGABYTE)
                                + "</t></is></c>"),
                        Tables.edited(
                                withCells(""),
                                "xl/sharedStrings.xml",
                                xml -> "<sst>" + filler.repeat(2300) + "</sst>")))
                .allSatisfy(book -> assertThat(refusal(book).kind()).isEqualTo(Refusal.Kind.TOO_LARGE));
    }

    private static byte[] formatted(double stored, String format) {
        return workbook(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 0, "x");
            sheet.value(1, 0, stored);
            sheet.style(1, 0).format(format).set();
        });
    }
}
