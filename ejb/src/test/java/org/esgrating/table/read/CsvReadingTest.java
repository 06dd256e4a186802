package org.esgrating.table.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.table.Tables.namesAndNumbers;
import static org.esgrating.table.Tables.refusal;
import static org.esgrating.table.Tables.utf8;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReadingTest {
    private static final String CLEAN = "name,x\nЁлкино,1.5\nСосновка,2\n";
    private static final List<String> READ = List.of("Ёлкино=1.5", "Сосновка=2");

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1251, false"
    })
    void readsEveryEncoding(String encoding, boolean marked) {
        assertThat(namesAndNumbers(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding))))
                .isEqualTo(READ);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp866", "koi8-r"})
    void asksAboutAnotherCodePageAndThenReadsIt(String encoding) {
        byte[] content = CLEAN.getBytes(Charset.forName(encoding));
        assertThat(refusal(content).faults()).extracting(Fault::code).containsExactly("unknown-encoding");
        try (TableFile file =
                TableFile.open(new ByteArrayInputStream(content), ReadOptions.parse(encoding, null, null))) {
            List<String> names = new ArrayList<>();
            file.table(Tables.HEADINGS).forEach(row -> names.add(row.text("name", 0)));
            assertThat(names).containsExactly("Ёлкино", "Сосновка");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"РусВодЭнерго", "ПАО «ЁЛКА»", "кВт", "Moсковия-Холдинг", "Магілёў"})
    void takesUnusualRussianNamesForWindows1251(String name) {
        assertThat(namesAndNumbers(("name;x\n" + name + ";1\n").getBytes(Charset.forName("windows-1251"))))
                .containsExactly(name + "=1");
    }

    @Test
    void unitsAndATotalAreSkippedButDataThatLooksLikeThemIsNot() {
        assertThat(Tables.namesAndNumbers(Tables.utf8("name;x;y\n-;%;руб.\na;1;2\nВсего:;1;2\n")))
                .containsExactly("a=1");
        assertThat(Tables.namesAndNumbers(Tables.utf8("name;key;x\na;a;1\nTotal;t;2\n")))
                .containsExactly("a=1", "Total=2");
        assertThat(Tables.namesAndNumbers(Tables.utf8("name;key;x;y;c;d\nИсточник 1;;1;2;;\n")))
                .containsExactly("Источник 1=1");
    }

    @Test
    void namesTheLineOfAStrayByte() {
        byte[] content = utf8(CLEAN + "?,3\n");
        content[content.length - 4] = (byte) 0xE9;
        assertThat(refusal(content)).hasMessageContaining("line 4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name;x\r\nЁлкино;1,5\r\nСосновка;2",
                "name\tx\rЁлкино\t1,5\rСосновка\t2\r",
                "sep=^\nname^x\nЁлкино^1,5\nСосновка^2\n",
                "\uFEFFsep=;\r\nname;x\nЁлкино;1,5\r\nСосновка;2\n",
                " NAME , X \nЁлкино, \"1,5\"\n Сосновка ,2\n",
                "Отчёт, часть 1; выдуманные данные\n\n;name;x;\n;;;\n;Ёлкино;1,5;\n\n;Сосновка;2;\n;;;\n",
                "name,x\nЁлкино,1.5\nname,x\nСосновка,2\n",
                "name;x\nЁлкино;1,5\nСосновка;2\n1) Оценка.\nИсточник: выдумано\n",
                "name;x\nЁлкино;1,5\nСосновка;2\n\nДанные за год\nи за квартал\n",
                "name;Показатели;\n;x;y\nЁлкино;1,5\nСосновка;2\n"
            })
    void readsEveryLayout(String text) {
        assertThat(namesAndNumbers(utf8(text))).isEqualTo(READ);
    }

    @Test
    void reportsAllThatItDoesNotRead() {
        try (TableFile file = Tables.open(utf8("name;x;colour;\nA;1;red;stray\n\n* A note\n"))) {
            assertThat(file.table(Tables.HEADINGS).warnings())
                    .extracting(
                            Remark::code,
                            remark -> remark.place().row(),
                            remark -> remark.place().column())
                    .containsExactly(
                            tuple("unknown-column", 1, "C"),
                            tuple("skipped-row", 4, null),
                            tuple("unknown-column", 2, "D"));
        }
    }

    @Test
    void keepsASubjectThatHasOnlyAName() {
        assertThat(namesAndNumbers(utf8("name;x\nA;1\n\nБез цифр\nB;2\nООО Рога и копыта\n")))
                .containsExactly("A=1", "Без цифр=null", "B=2", "ООО Рога и копыта=null");
    }

    @Test
    void refusesOnlyTheRowThatAnUnquotedCommaHasShifted() {
        assertThat(namesAndNumbers(utf8("name,x,y\nA,73,5,1\nB,73,5,\nC,2,\n")))
                .containsExactly("extra-cells", "extra-cells", "C=2");
    }

    @Test
    void numbersRowsAsASpreadsheetDoes() {
        assertThat(Tables.read(
                        utf8("Title\n\nname;x\n\"two\nlines\";1\n\nB;2\n"),
                        (table, row) -> row.row().number()))
                .containsExactly("4", "6");
    }

    @Test
    void refusesWhatIsNoTable() {
        assertThat(refusal(new byte[0])).hasMessageContaining("empty");
        assertThat(refusal(utf8("<html><table></table></html>"))).hasMessageContaining("HTML");
        assertThat(refusal(utf8("inn,title\n1,A\n")))
                .hasMessageContaining("\"inn\", \"title\"")
                .hasMessageContaining("key, name, x, y");
        assertThat(refusal(utf8("name,x\nA,1\n\"B,2\nC,3\n")))
                .hasMessageContaining("Row 3")
                .hasMessageContaining("quotation mark");
        assertThat(refusal(utf8("name,x,X\nA,1,2\n")).faults())
                .extracting(Fault::code)
                .containsExactly("duplicate");
    }

    @Test
    void takesItsLimitsAndRefusesPastThem() {
        assertThat(namesAndNumbers(utf8("name,x\n" + "A,1\n".repeat(TableLimits.ROWS))))
                .hasSize(TableLimits.ROWS);
        assertThat(List.of(
                        "name,x\n" + "A,1\n".repeat(TableLimits.ROWS + 1),
                        "name,x" + ",z".repeat(TableLimits.COLUMNS - 1) + "\nA,1\n",
                        "name,x\n" + "A".repeat(TableLimits.CELL_LENGTH + 1) + ",1\n"))
                .allSatisfy(text -> assertThat(refusal(utf8(text)).kind()).isEqualTo(Refusal.Kind.TOO_LARGE));
    }
}
