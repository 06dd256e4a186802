package org.esgrating.table.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.table.Tables.namesAndNumbers;
import static org.esgrating.table.Tables.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.SampleSheet;
import org.esgrating.table.Tables;
import org.esgrating.table.write.Column;
import org.esgrating.table.write.Datum;
import org.esgrating.table.write.TableFormat;
import org.esgrating.table.write.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OtherFormatsTest {
    private static final String HEADER = "<t:table-row><t:table-cell><x:p>x</x:p></t:table-cell></t:table-row>";

    @Test
    void anXlsGivesItsFormatsRaisedRunsAndErrorsAndHidesItsHiddenSheets() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet("Hidden").createRow(0).createCell(0).setCellValue("x");
            book.setSheetHidden(0, true);
            HSSFSheet sheet = book.createSheet("Data");
            sheet.createRow(0).createCell(0).setCellValue("x");
            HSSFCellStyle perCent = book.createCellStyle();
            perCent.setDataFormat(book.createDataFormat().getFormat("0.0%"));
            sheet.createRow(1).createCell(0).setCellValue(0.125);
            sheet.getRow(1).getCell(0).setCellStyle(perCent);
            HSSFFont raised = book.createFont();
            raised.setTypeOffset(Font.SS_SUPER);
            HSSFRichTextString marked = new HSSFRichTextString("15002");
            marked.applyFont(4, 5, raised);
            sheet.createRow(2).createCell(0).setCellValue(marked);
            sheet.createRow(3).createCell(0).setCellErrorValue(FormulaError.DIV0);

            assertThat(Tables.read(SampleSheet.bytes(book), (table, row) -> row.perCent("x", 0)))
                    .containsExactly("12.5", "footnote-mark", "error-cell");
        }
    }

    @Test
    void anXlsPastItsLimitIsRefusedUnopened() {
        byte[] large =
                Arrays.copyOf(SampleSheet.of("x\n1").saved(SampleSheet.Format.XLS), (int) TableLimits.XLS_BYTES + 1);

        assertThat(refusal(large).kind()).isEqualTo(Refusal.Kind.TOO_LARGE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "o:value-type='float' o:value='1234.5'><x:p>1 235</x:p>|1234.5",
                "o:value-type='percentage' o:value='0.125'><x:p>13%</x:p>|12.5",
                "o:value-type='float' o:value='999999999'><x:p>...</x:p>|null",
                "o:value-type='float' o:value='0'><x:p>-</x:p>|0",
                "o:value-type='string'><o:annotation><x:p>7</x:p></o:annotation><x:p>1<x:s/>500</x:p>|1500",
                "o:value-type='string'><x:p>1500<x:span x:style-name='up'>2</x:span></x:p>|footnote-mark",
                "o:value-type='date' o:date-value='2025-05-01'><x:p>1.5</x:p>|wrong-type",
                "t:formula='of:=1+2'>|uncalculated-formula"
            })
    void anOdsCellIsReadByItsValueAndWhatItShows(String cell, String expected) {
        byte[] book = SampleSheet.ods(
                "<s:style s:name='up'><s:text-properties s:text-position='super 58%'/></s:style>",
                "<t:table t:name='A'>" + HEADER + "<t:table-row><t:table-cell " + cell
                        + "</t:table-cell><t:table-cell><x:p>a</x:p></t:table-cell></t:table-row></t:table>");

        assertThat(Tables.read(book, (table, row) -> row.perCent("x", 0))).containsExactly(expected);
    }

    @Test
    void anOdsCountsItsRepeatedRowsAndRefusesAMillionFilledOnes() {
        String empty =
                "<t:table-row t:number-rows-repeated='%d'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>";
        String filled =
                "<t:table-row t:number-rows-repeated='%d'><t:table-cell o:value-type='float' o:value='7'/></t:table-row>";
        String sheet = "<t:table t:name='A'>" + HEADER + empty + filled + empty + "</t:table>";

        assertThat(Tables.read(
                        SampleSheet.ods("", sheet.formatted(3, 2, 1_048_000)),
                        (table, row) -> row.row().number()))
                .containsExactly("5", "6");
        assertThat(refusal(SampleSheet.ods("", sheet.formatted(1, 2_000_000, 1)))
                        .kind())
                .isEqualTo(Refusal.Kind.TOO_LARGE);
    }

    @ParameterizedTest
    @EnumSource(value = SampleSheet.Format.class, mode = EnumSource.Mode.EXCLUDE, names = "CSV")
    void aMergedValueHoldsForEveryRowThatItCovers(SampleSheet.Format format) {
        SampleSheet sheet = SampleSheet.of("name;x\nA;5\nB;9\nC;1");
        sheet.lines.get(1).mergedDown.add(1);

        assertThat(namesAndNumbers(sheet.saved(format))).containsExactly("A=5", "B=5", "C=1");
    }

    @Test
    void textThatLooksLikeAnEscapeIsWrittenSoThatItReadsBack() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableWriter writer = TableFormat.XLSX.writer(out);
        writer.sheet("A", List.of(new Column("name", 10), new Column("x", 10)));
        writer.row(List.of(Datum.text("a_x0041_x0042_"), Datum.number(1)));
        writer.finish();

        assertThat(Tables.parts(out.toByteArray()).get("xl/worksheets/sheet1.xml"))
                .contains("a_x005F_x0041_x005F_x0042_");
        assertThat(namesAndNumbers(out.toByteArray())).containsExactly("a_x0041_x0042_=1");
    }
}
