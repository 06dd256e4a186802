package org.esgrating.register.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.register.RegisterFixture;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.Tables;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.Assignment;
import org.esgrating.table.read.Assignment.Column;
import org.esgrating.table.read.Assignment.Keep;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.score.TableScorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentTest extends RegisterFixture {
    private static final byte[] YEARS = Tables.utf8("""
            Выдуманные данные
            Субъект РФ;Год;Численность населения, тыс. человек;life-years;population
            Север;2022;1 480,1;72,9;1
            Север;2023;1 500,7;73,7;2
            Юг;2022;650;70;3
            Юг;2023,0;640,25;71,5;4
            """);
    private static final Assignment OF_2023 = assignment(
            List.of(new Keep("год", null, "2023")),
            new Column("Субъект РФ", null, "name", null),
            new Column("Численность населения, тыс. человек", null, "population", new BigDecimal("1000")),
            new Column(null, "D", "s.life.years", null),
            new Column("Год", null, null, null),
            new Column("Not in this file", null, null, null));

    private final SavedAssignmentService saved = services.get(SavedAssignmentService.class);

    @Test
    void assignedColumnsOfOneYearAreReadAsATableThatHadOnlyThose() {
        FromTable<List<?>> read = TableReadings.SCORES.read(YEARS, OF_2023);

        assertThat(read.value())
                .isEqualTo(TableReadings.SCORES
                        .read(Tables.utf8("name,population,s.life.years\nСевер,1500700,73.7\nЮг,640250,71.5\n"))
                        .value());
        assertThat(read.rowAccount().skippedRows())
                .extracting(each -> each.row() + " " + each.reason().id())
                .containsExactly("1 title", "3 filtered", "5 filtered");
        assertThat(read.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message().en()).contains("column E", "taken from column C"));
    }

    @Test
    void aPreviewSuggestsWhatUnknownColumnsHoldAndShowsNumbersAsTheyAreUnderstood() {
        byte[] unknown =
                Tables.utf8("Субъект РФ;Год;Численность населения, тыс. человек;life-years\nСевер;2023;1 500,7;73,7\n");

        assertThat(preview(unknown, Assignment.NONE).columns())
                .extracting(TablePreview.Column::suggestion, TablePreview.Column::suggestedMultiplier)
                .containsExactly(
                        tuple("name", null),
                        tuple(null, null),
                        tuple("population", new BigDecimal("1000")),
                        tuple("s.life.years", null));
        assertThat(preview(unknown, OF_2023).rows())
                .containsExactly(new TablePreview.Line(2, null, List.of("Север", "2023", "1500700", "73.7")));
    }

    @Test
    void oneOfTwoColumnsUnderAHeadingCanBeChosen() {
        byte[] table = Tables.utf8("ИНН;Задолженность;\n;просроченная;всего\n0012345673;10;100\n");

        assertThat(TableReadings.PORTFOLIO
                        .read(table, assignment(List.of(), new Column("всего", null, "exposure", null)))
                        .value())
                .isEqualTo(TableReadings.PORTFOLIO
                        .read(Tables.utf8("inn;exposure\n0012345673;100\n"))
                        .value());
    }

    @ParameterizedTest
    @CsvSource({
        "Години, , name, , unknown-column",
        "Год, , populaton, , unknown-field",
        "Год, , name, 1000, wrong-type",
        "Год, , area-km2, 0, out-of-range",
        "Год, B, name, , required",
        ", Z, name, , unknown-column"
    })
    void aBadAssignmentIsRefused(String heading, String letter, String to, BigDecimal multiplier, String code) {
        Assignment bad = assignment(List.of(), new Column(heading, letter, to, multiplier));

        assertThat(catchThrowableOfType(Refusal.class, () -> TableReadings.SCORES.read(YEARS, bad))
                        .faults())
                .extracting(Fault::code)
                .containsExactly(code);
    }

    @Test
    void aSavedAssignmentIsItsOwnersAloneAndKeepsNoRowNumbers() {
        tx(() -> saved.save("Росстат", Assignment.NONE));
        tx(() -> saved.save(
                " Росстат ", new Assignment("A", 2, OF_2023.columns(), OF_2023.keep(), List.of(3), List.of(4))));

        assertThat(tx(saved::list)).extracting(SavedAssignment::assignment).containsExactly(OF_2023);

        services.caller.become("another", "reader");
        assertThat(refusal(() -> saved.get("Росстат")))
                .containsExactly("NOT_FOUND", "savedAssignment unknown-assignment");
    }

    private static TablePreview preview(byte[] table, Assignment assignment) {
        return new TableScorer()
                .preview(Bik.METHOD.builtIn(), new ByteArrayInputStream(table), ReadOptions.NONE.with(assignment));
    }

    private static Assignment assignment(List<Keep> keep, Column... columns) {
        return new Assignment(null, null, List.of(columns), keep, List.of(), List.of());
    }
}
