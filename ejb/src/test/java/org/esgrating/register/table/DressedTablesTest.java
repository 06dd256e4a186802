package org.esgrating.register.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.esgrating.names.Inn;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.SampleSheet;
import org.esgrating.table.SampleSheet.Format;
import org.esgrating.table.SampleSheet.Line;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.Remark;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Dresses clean tables in random mixes of the traits of real files. Each must give the clean result, or a refusal. */
class DressedTablesTest {
    private static final int TRIES = 120;
    private static final List<String> TOTALS = List.of(
            "Итого",
            "Итого, руб.",
            "ИТОГО задолженность",
            "Всего: 2 договора",
            "Итого за 2025 год",
            "Grand total",
            "Сальдо",
            "По банку",
            "");
    private static final List<String> NOTES = List.of(
            "Исполнитель: отдел отчётности",
            "1) Оценка.",
            "* По данным банка",
            "________",
            "Директор ______ Петров П.П.",
            "¾¾¾¾¾");
    private static final List<String> NAMES =
            List.of("Север", "Источник-2", "Юг 2000", "Итоговая компания", "Запад", "Примечание");

    /**
     * A kind of clean table, whose first column is its key or name.
     *
     * @param amounts the columns that a total adds up
     * @param grouped the column that rows may share by a merged cell
     */
    private record Shape(String header, String units, List<Integer> amounts, int grouped) {}

    private static final Map<TableReadings, Shape> SHAPES = Map.of(
            TableReadings.PORTFOLIO, new Shape("Договор;ИНН;Сумма", ";;руб.", List.of(2), 1),
            TableReadings.COMPANIES, new Shape("Наименование;ИНН;Отрасль", "", List.of(), 2),
            TableReadings.SCORES,
                    new Shape("key;name;population;area-km2;s.life.years", ";;чел.;км2;лет", List.of(2, 3), 4),
            TableReadings.FORBES, new Shape("key;name;industry;headcount;revenue", ";;;чел.;руб.", List.of(3, 4), 2),
            TableReadings.INFRAGREEN, new Shape("name;source;place", "", List.of(), 1));

    @ParameterizedTest
    @EnumSource(value = TableReadings.class, mode = EnumSource.Mode.EXCLUDE, names = "REGIONS")
    void aDressedTableIsReadAsTheCleanOneOrRefused(TableReadings kind) {
        int refused = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = new Random(7919L * seed);
            Format format = pick(random, List.of(Format.values()));
            SampleSheet sheet = clean(kind, random);
            List<?> expected = kind.read(sheet.saved(Format.CSV)).value();
            dress(sheet, SHAPES.get(kind), format, random);
            String shown = "seed " + seed + " as " + format + "\n" + sheet;
            try {
                FromTable<List<?>> read = kind.read(sheet.saved(format));

                assertThat(read.value()).as(shown).isEqualTo(expected);
                assertThat(read.warnings()).as(shown).extracting(Remark::code).doesNotContain("total-differs");
                assertThat(read.rowAccount().used()).as(shown).isEqualTo(expected.size());
                assertThat(read.rowAccount().total())
                        .as(shown)
                        .isEqualTo(sheet.lines.stream()
                                .filter(line -> !String.join("", line.cells).isEmpty())
                                .count());
            } catch (Refusal refusal) {
                refused++;
                assertThat(refusal.faults()).as(shown).allSatisfy(fault -> {
                    assertThat(fault.code()).isIn("ambiguous-row", "footnote-mark", "second-header");
                    assertThat(fault.message().en()).containsPattern("[Rr]ow \\d");
                });
            }
        }
        assertThat(refused).as("refusing everything would pass too").isLessThan(TRIES / 5);
    }

    /** Round figures, so that some rows are the sums of others by chance. */
    private static SampleSheet clean(TableReadings kind, Random random) {
        StringBuilder rows = new StringBuilder(SHAPES.get(kind).header);
        for (int i = 1, count = 2 + random.nextInt(7); i <= count; i++) {
            String name = pick(random, NAMES);
            int size = 100 * (1 + random.nextInt(4));
            rows.append('\n')
                    .append(
                            switch (kind) {
                                case PORTFOLIO ->
                                    "%s;%s;%d.%d"
                                            .formatted(
                                                    random.nextBoolean() ? name : "К-" + i,
                                                    inn(random.nextInt(3)),
                                                    size,
                                                    5 * random.nextInt(2));
                                case SCORES ->
                                    "r%d;%s;%d;%d;%d".formatted(i, name, size, 2 * size, 70 + random.nextInt(2));
                                case FORBES ->
                                    "c%d;%s;%s;%d;%d"
                                            .formatted(
                                                    i, name, pick(random, List.of("Связь", "Банки")), size, 9 * size);
                                case INFRAGREEN -> "%s;11;%d".formatted(name, i);
                                default -> "%s;%s;Связь".formatted(name, inn(i));
                            });
        }
        return SampleSheet.of(rows.toString());
    }

    private static void dress(SampleSheet sheet, Shape shape, Format format, Random random) {
        List<Line> lines = sheet.lines;
        Line header = lines.remove(0);
        List<Line> data = List.copyOf(lines);
        int width = header.cells.size();
        boolean totalsAbove = random.nextInt(4) == 0;
        if (!shape.amounts.isEmpty() && data.size() > 3 && random.nextInt(3) == 0) {
            boolean outlined = format != Format.CSV && random.nextBoolean();
            for (List<Line> group : List.of(data.subList(0, 2), data.subList(2, data.size()))) {
                group.forEach(line -> line.level = outlined ? 1 : 0);
                int at = totalsAbove ? lines.indexOf(group.get(0)) : lines.indexOf(group.get(group.size() - 1)) + 1;
                lines.add(at, total(group, shape, width, random));
            }
        } else if (random.nextInt(4) == 0) {
            lines.add(
                    1 + random.nextInt(lines.size() - 1), line(width, pick(random, List.of("в том числе:", "-", ""))));
        } else if (random.nextInt(4) == 0) {
            Line again = new Line(header.cells);
            if (random.nextInt(4) == 0) {
                Collections.reverse(again.cells);
            }
            lines.add(1 + random.nextInt(lines.size() - 1), again);
        }
        if (random.nextBoolean()) {
            Line total =
                    shape.amounts.isEmpty() ? line(width, "Итого: " + data.size()) : total(data, shape, width, random);
            lines.add(totalsAbove ? 0 : lines.size(), total);
        }
        for (int i = 0; format != Format.CSV && i + 1 < lines.size(); i++) {
            if (data.contains(lines.get(i))
                    && data.contains(lines.get(i + 1))
                    && lines.get(i)
                            .cells
                            .get(shape.grouped)
                            .equals(lines.get(i + 1).cells.get(shape.grouped))
                    && random.nextBoolean()) {
                lines.get(i).mergedDown.add(shape.grouped);
                lines.get(++i).cells.set(shape.grouped, pick(random, List.of("", "77")));
            }
        }
        if (!shape.amounts.isEmpty() && random.nextInt(15) == 0) {
            List<String> cells = pick(random, data).cells;
            cells.set(shape.amounts.get(0), cells.get(shape.amounts.get(0)) + "²");
        }
        frame(lines, header, shape, format, random);
    }

    /** Adds the header, and all that stands around the rows. */
    private static void frame(List<Line> lines, Line header, Shape shape, Format format, Random random) {
        int width = header.cells.size();
        if (random.nextInt(3) == 0) {
            lines.add(
                    0,
                    new Line(IntStream.rangeClosed(1, width)
                            .mapToObj(String::valueOf)
                            .toList()));
        }
        if (!shape.units.isEmpty() && random.nextInt(3) == 0) {
            lines.add(0, new Line(List.of(shape.units.split(";", -1))));
        }
        header.cells.replaceAll(text ->
                pick(random, List.of(text, text.toUpperCase(Locale.ROOT), text.replace('о', 'o'), text + "¹⁾")));
        lines.add(0, header);
        if (random.nextInt(3) == 0) {
            Line upper = line(width, "Сведения об объекте");
            upper.cells.set(width - 1, header.cells.set(width - 1, ""));
            upper.mergedDown.add(width - 1);
            lines.add(0, upper);
        }
        if (random.nextInt(3) == 0) {
            lines.addAll(
                    0,
                    List.of(line(width, "Выдуманный отчёт за 2025 год"), line(width, ""))
                            .subList(0, 1 + random.nextInt(2)));
        }
        for (int notes = random.nextInt(3); notes > 0; notes--) {
            lines.add(line(width, pick(random, NOTES)));
        }
    }

    private static Line total(List<Line> rows, Shape shape, int width, Random random) {
        Line total = line(width, pick(random, TOTALS));
        total.summed = random.nextBoolean();
        for (int column : shape.amounts) {
            BigDecimal sum = rows.stream()
                    .map(row -> new BigDecimal(row.cells.get(column)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            total.cells.set(column, sum.toPlainString());
        }
        return total;
    }

    private static Line line(int width, String first) {
        Line line = new Line(Collections.nCopies(width, ""));
        line.cells.set(0, first);
        return line;
    }

    private static String inn(int number) {
        return IntStream.range(0, 10)
                .mapToObj(check -> "00123450" + number + check)
                .filter(Inn::holds)
                .findFirst()
                .orElseThrow();
    }

    private static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
