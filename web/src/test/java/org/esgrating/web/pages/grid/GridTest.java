package org.esgrating.web.pages.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridTest {

    private static final List<GridColumn> COLUMNS = List.of(
            GridColumn.text("Имя", "Name"), GridColumn.number("Балл", "Score"), GridColumn.grade("Уровень", "Grade"));

    @TempDir
    Path folder;

    @Test
    void thePagesOfAnOrderAreTheSortedTableWithBlanksLastAndTiesInPlace() throws IOException {
        Random random = new Random(8);
        List<GridRow> lines = IntStream.range(0, 333)
                .mapToObj(row -> GridRow.of(
                        GridCell.of("n" + row),
                        row % 10 == 0 ? GridCell.EMPTY : GridCell.of(random.nextInt(-20, 20)),
                        GridCell.EMPTY))
                .toList();
        Grid grid = grid(lines);

        for (boolean descending : List.of(false, true)) {
            List<GridRow> paged = new ArrayList<>();
            for (int offset = 0; offset < 400; offset += Grid.PAGE) {
                paged.addAll(grid.page(new Selection("", null, "", 1, descending, offset), Language.EN)
                        .items());
            }
            Comparator<BigDecimal> values = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
            assertThat(paged)
                    .isEqualTo(lines.stream()
                            .sorted(Comparator.comparing(
                                    line -> line.cells().get(1).number(), Comparator.nullsLast(values)))
                            .toList());
        }
    }

    @Test
    void namesFollowTheAlphabetAndGradesTheScale() throws IOException {
        Grid grid = grid(List.of(graded("Яр", "A", 2), graded("ёлка", "AAA", 0), graded("Дуб", "AA", 1)));

        assertThat(names(grid, new Selection("", null, "", 0, false, 0))).containsExactly("Дуб", "ёлка", "Яр");
        assertThat(names(grid, new Selection("", null, "", 2, false, 0))).containsExactly("ёлка", "Дуб", "Яр");
        assertThat(grid.grades()).map(Text::en).containsExactly("AAA", "AA", "A");
        assertThat(names(grid, new Selection("", null, "AA", -1, false, 0))).containsExactly("Дуб");
        assertThat(names(grid, new Selection("ЕЛК", null, "", -1, false, 0))).containsExactly("ёлка");
    }

    @Test
    void aLongCellAndManyErrorsAreCutAndSaidToBe() throws IOException {
        List<GridCell> cells = List.of(GridCell.of("я".repeat(40_000)), GridCell.EMPTY, GridCell.EMPTY);
        Grid grid = grid(List.of(new GridRow(cells, Collections.nCopies(25, Text.same("bad")), List.of())));

        GridRow line = grid.page(new Selection("", GridRow.State.FAULTY, "", -1, false, 0), Language.EN)
                .items()
                .get(0);
        assertThat(line.cells().get(0).text().ru()).isEqualTo("я".repeat(300) + "…");
        assertThat(line.errors()).hasSize(21);
        assertThat(line.errors().get(20).en()).startsWith("5 more.");
    }

    @Test
    void aPageTooDeepIsRefused() throws IOException {
        Grid grid = grid(List.of());

        assertThatThrownBy(() -> names(grid, new Selection("", null, "", -1, false, 10_000)))
                .isInstanceOf(Refusal.class);
    }

    private static GridRow graded(String name, String grade, int place) {
        return GridRow.of(GridCell.of(name), GridCell.EMPTY, GridCell.grade(Text.same(grade), place));
    }

    private static List<String> names(Grid grid, Selection selection) {
        return grid.page(selection, Language.RU).items().stream()
                .map(line -> line.cells().get(0).text().ru())
                .toList();
    }

    private Grid grid(List<GridRow> lines) throws IOException {
        try (GridRowWriter writer = new GridRowWriter(Files.createFile(folder.resolve("lines")), COLUMNS)) {
            lines.forEach(writer::add);
            return writer.finish();
        }
    }
}
