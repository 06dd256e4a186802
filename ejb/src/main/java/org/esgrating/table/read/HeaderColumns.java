package org.esgrating.table.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/** What each column under a header holds: by the user's assignment, else by its heading, else by what that resembles. */
final class HeaderColumns {
    /** One column. Its texts run from the top row of the header down. */
    private static final class Column {
        final int number;
        final List<String> own = new ArrayList<>();
        final List<String> all = new ArrayList<>();

        @Nullable
        TableField field;

        /** The text by which callers find the column; empty if it is not to be read. */
        String readAs = "";

        @Nullable
        BigDecimal multiplier;

        boolean assigned;

        Column(int number) {
            this.number = number;
        }

        String caption() {
            return String.join(": ", all);
        }

        void hold(TableField held, String heading) {
            field = held;
            readAs = heading;
        }

        void drop() {
            field = null;
            readAs = "";
        }
    }

    private final @Nullable String sheet;
    private final Headings headings;
    private final Assignment assignment;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Assignment.Keep, Integer> kept = new LinkedHashMap<>();
    private final List<Remark> warnings = new ArrayList<>();
    private final List<Remark> faults = new ArrayList<>();
    private final Row captions;
    private final int certain;

    HeaderColumns(@Nullable String sheet, List<Row> rows, Headings headings, Assignment assignment) {
        this.sheet = sheet;
        this.headings = headings;
        this.assignment = assignment;
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        IntStream.range(0, width).forEach(number -> columns.add(new Column(number)));
        for (int i = 0; i < rows.size(); i++) {
            stack(rows.get(i), i + 1 < rows.size() ? rows.get(i + 1) : new Row(0, List.of()));
        }
        Row last = rows.get(rows.size() - 1);
        this.captions = new Row(
                last.number(),
                columns.stream()
                        .map(each -> new Cell(
                                each.number,
                                Cell.Kind.TEXT,
                                each.caption(),
                                null,
                                last.cell(each.number).origin()))
                        .toList());
        columns.forEach(this::recognise);
        if (captions.number() > 0
                && assignment.headerRow() != null
                && rows.stream().noneMatch(row -> assignment.headerRow().equals(row.number()))) {
            Text cause = Text.of(
                    "Строка %s названа заголовком, но она пуста или не входит в число первых заполненных строк (%s).",
                    "Row %s is named as the header, but it is empty or not among the first %s {filled row|filled rows}.",
                    assignment.headerRow(),
                    TableLimits.HEADER_DEPTH);
            faults.add(new Remark(Assignment.ID + ".headerRow", Codes.OUT_OF_RANGE, cause, null));
        }
        assignment.columns().forEach(this::assign);
        assignment.keep().forEach(keep -> find(keep).ifPresent(column -> kept.put(keep, column.number)));
        dropSecondLabels();
        this.certain = known();
        takeResembling();
        refuseCovering();
    }

    /** Whether a heading stands over two or more of the row below it. In a CSV, the rest of a merged cell is empty. */
    static boolean spans(Cell heading, Row upper, Row lower) {
        int next = heading.column() + 1;
        return upper.cell(next).isEmpty() && isOwn(lower.cell(next)) && isOwn(lower.cell(heading.column()));
    }

    Row captions() {
        return captions;
    }

    /** A cell for each column that is to be read, whose text is a heading that callers know, if it has one. */
    List<Cell> readAs() {
        return columns.stream()
                .filter(each -> !each.readAs.isEmpty())
                .map(each -> new Cell(each.number, Cell.Kind.TEXT, each.readAs, null))
                .toList();
    }

    int known() {
        return (int) columns.stream().filter(each -> each.field != null).count();
    }

    /** How many are known without a guess. */
    int certain() {
        return certain;
    }

    int size() {
        return columns.size();
    }

    @Nullable
    TableField field(int column) {
        return column < columns.size() ? columns.get(column).field : null;
    }

    @Nullable
    BigDecimal multiplier(int column) {
        return column >= 0 && column < columns.size() ? columns.get(column).multiplier : null;
    }

    boolean isAssigned(int column) {
        return column < columns.size() && columns.get(column).assigned;
    }

    boolean has(String foldedHeading) {
        return !headed(foldedHeading).isEmpty();
    }

    Assignment assignment() {
        return assignment;
    }

    /** Whether the row has the values that the user asked to keep. */
    boolean keeps(Row row) {
        return kept.isEmpty()
                || kept.entrySet().stream().allMatch(each -> each.getKey().isMetBy(row.cell(each.getValue())));
    }

    List<Remark> warnings() {
        return warnings;
    }

    List<Remark> faults() {
        return faults;
    }

    Place placeOf(int column) {
        return new Place(
                sheet,
                captions.number(),
                Cell.letters(column),
                "",
                captions.cell(column).text());
    }

    private static boolean isOwn(Cell cell) {
        return !cell.isEmpty() && cell.origin() != Cell.Origin.ABOVE;
    }

    private void stack(Row row, Row below) {
        String spanning = "";
        for (Column column : columns) {
            Cell cell = row.cell(column.number);
            if (isOwn(cell)) {
                spanning = spans(cell, row, below)
                                && columns.get(column.number + 1).own.isEmpty()
                        ? cell.text()
                        : "";
                column.all.add(cell.text());
                if (spanning.isEmpty()) {
                    column.own.add(cell.text());
                }
            } else if (cell.isEmpty() && !spanning.isEmpty() && isOwn(below.cell(column.number))) {
                column.all.add(spanning);
            } else {
                spanning = "";
            }
        }
    }

    private void recognise(Column column) {
        column.readAs = column.caption();
        List<String> candidates = new ArrayList<>(column.own);
        candidates.addAll(List.of(String.join(" ", column.all), String.join(", ", column.all), column.caption()));
        Collections.reverse(candidates);
        candidates.stream()
                .distinct()
                .filter(text -> !text.isEmpty())
                .flatMap(text -> Stream.of(text, Footnotes.without(text)))
                .filter(headings::knows)
                .findFirst()
                .ifPresent(text -> column.hold(headings.field(text).orElseThrow(), text));
    }

    private void assign(Assignment.Column given) {
        Column column = find(given).orElse(null);
        if (column == null) {
            return;
        }
        String to = given.to();
        TableField field = to == null ? null : headings.field(to).orElse(null);
        if (column.assigned) {
            refuse(
                    column,
                    Codes.DUPLICATE,
                    new Text("Столбец указан в разметке дважды.", "The column is assigned twice."));
        }
        column.drop();
        column.assigned = true;
        if (to != null && field == null) {
            Text near = Suggestion.didYouMean(
                    to, headings.fields().stream().map(TableField::id).toList());
            refuse(
                    column,
                    Codes.UNKNOWN_FIELD,
                    Text.of(
                            "Столбец размечен как %s, а такого поля или вопроса нет.%s",
                            "The column is assigned to %s, but there is no such field or question.%s",
                            Text.quoted(to),
                            near));
        } else if (to != null && field != null) {
            holding(field).filter(other -> !other.assigned).toList().forEach(other -> replace(other, column));
            column.hold(field, to);
            column.multiplier = given.multiplier();
            if (column.multiplier != null && !field.holdsNumbers()) {
                refuse(
                        column,
                        Codes.WRONG_TYPE,
                        Text.of(
                                "Множитель бывает только у чисел, а %s — не число.",
                                "Only a number takes a multiplier, and %s is not one.", field.id()));
            }
        }
    }

    private Optional<Column> find(Assignment.Reference reference) {
        String heading = reference.heading();
        String letters = String.valueOf(reference.column());
        List<Column> found = heading != null
                ? headed(Spelling.fold(heading))
                : columns.stream()
                        .filter(each -> Cell.letters(each.number).equals(letters))
                        .toList();
        boolean needed = !(reference instanceof Assignment.Column column && column.to() == null);
        if (found.size() > 1 || (found.isEmpty() && needed)) {
            Text named = Text.quoted(heading == null ? letters : heading);
            Text cause = found.isEmpty()
                    ? Text.of(
                            "В разметке указан столбец %s, а в таблице такого нет.%s",
                            "The assignment names the column %s, but the table has none.%s",
                            named,
                            Suggestion.didYouMean(
                                    heading == null ? "" : heading,
                                    columns.stream().map(Column::caption).toList()))
                    : Text.of(
                            "Заголовок %s есть у нескольких столбцов; укажите в разметке букву нужного.",
                            "Several columns have the heading %s; give the letter of the one that is meant.", named);
            String code = found.isEmpty() ? TableCodes.UNKNOWN_COLUMN : TableCodes.AMBIGUOUS_COLUMN;
            faults.add(new Remark(Assignment.ID, code, cause, new Place(sheet, captions.number(), null, "", "")));
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private List<Column> headed(String folded) {
        return columns.stream()
                .filter(each -> Stream.concat(Stream.of(each.caption()), each.own.stream())
                        .anyMatch(text -> Spelling.fold(text).equals(folded)))
                .toList();
    }

    /** Of «Код» and «Договор», or of a short and a full name, the first will do. A heading that is repeated is a slip. */
    private void dropSecondLabels() {
        for (Column column : columns) {
            TableField field = column.field;
            if (field != null && field.content() == TableField.Content.LABEL && !column.assigned) {
                holding(field)
                        .findFirst()
                        .filter(first -> !Spelling.fold(first.readAs).equals(Spelling.fold(column.readAs)))
                        .ifPresent(first -> replace(column, first));
            }
        }
    }

    private void takeResembling() {
        Map<TableField, List<Column>> candidates = new LinkedHashMap<>();
        for (Column column : columns) {
            if (column.field == null && !column.assigned && !column.readAs.isEmpty()) {
                column.own.stream()
                        .flatMap(text -> headings.resembled(text).stream())
                        .findFirst()
                        .filter(field -> holding(field).findAny().isEmpty())
                        .ifPresent(field -> candidates
                                .computeIfAbsent(field, first -> new ArrayList<>())
                                .add(column));
            }
        }
        candidates.forEach((field, alike) -> {
            if (alike.size() == 1) {
                alike.get(0).hold(field, field.id());
                Text cause = Text.of("Столбец прочитан как %s.", "The column was read as %s.", field.id());
                warnings.add(new Remark(field.id(), TableCodes.ASSUMED, cause, placeOf(alike.get(0).number)));
            }
        });
    }

    /** A known heading over columns of its own, none of which is known to hold what it names. */
    private void refuseCovering() {
        Map<String, List<Column>> covered = new LinkedHashMap<>();
        columns.forEach(column -> column.all.stream()
                .filter(text -> !column.own.contains(text))
                .forEach(text -> covered.computeIfAbsent(text, first -> new ArrayList<>())
                        .add(column)));
        covered.forEach((heading, under) -> headings.field(heading)
                .or(() -> headings.resembled(heading))
                .filter(field -> holding(field).findAny().isEmpty())
                .filter(field -> under.stream()
                        .noneMatch(each -> each.assigned || (each.field != null && !field.holdsNumbers())))
                .ifPresent(field -> faults.add(covering(
                        field, heading, under.stream().map(each -> each.number).toList()))));
    }

    Remark covering(TableField field, String heading, List<Integer> numbers) {
        List<Text> named = numbers.stream()
                .limit(Header.SHOWN_HEADINGS)
                .map(number -> Text.same(Cell.letters(number))
                        .then(
                                captions.cell(number).isEmpty()
                                        ? Text.same("")
                                        : Text.same(" ")
                                                .then(Text.quoted(
                                                        captions.cell(number).text()))))
                .toList();
        Text cause = Text.of(
                "Заголовок %s стоит над двумя или более столбцами: %s. Разметьте нужный столбец как %s или оставьте под заголовком один.",
                "The heading %s covers two columns or more: %s. Assign the one that is meant to %s, or leave one column under the heading.",
                Text.quoted(heading),
                Text.join(Text.same(", "), named),
                field.id());
        return new Remark(
                field.id(), TableCodes.AMBIGUOUS_COLUMN, cause, new Place(sheet, captions.number(), null, "", ""));
    }

    private Stream<Column> holding(TableField field) {
        return columns.stream()
                .filter(each -> each.field != null && each.field.id().equals(field.id()));
    }

    private void replace(Column dropped, Column taken) {
        Text cause = Text.of(
                "Столбец не прочитан: то же самое взято из столбца %s.",
                "The column was not read: the same is taken from column %s.", Cell.letters(taken.number));
        warnings.add(new Remark(
                UserText.excerpt(dropped.caption()), TableCodes.UNKNOWN_COLUMN, cause, placeOf(dropped.number)));
        dropped.drop();
    }

    private void refuse(Column column, String code, Text cause) {
        faults.add(new Remark(Assignment.ID, code, cause, placeOf(column.number)));
    }
}
