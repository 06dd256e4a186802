package org.esgrating.table.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.table.read.FixedHeadings;
import org.esgrating.table.read.Headings;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.Sheet;
import org.esgrating.table.read.Table;
import org.esgrating.table.read.TableField;
import org.jspecify.annotations.Nullable;

/** The shape for one subject: each row names a question, and has its answer and reason. */
public final class QuestionRows {
    public static final Text ID = new Text("Код", "Id");
    public static final Text QUESTION = new Text("Вопрос", "Question");
    public static final Text UNIT = new Text("Единица", "Unit");
    public static final Text ALLOWED = new Text("Допускается", "Allowed");
    public static final Text HELP = new Text("Пояснение", "Help");

    private static final int MOST_ROWS = 1000;
    private static final int MOST_CHARACTERS = 2_000_000;
    private static final List<String> ANSWERS =
            List.of(Role.ANSWER.label().ru(), Role.ANSWER.label().en(), "Значение", "Value");
    private static final Text EXPECTED = new Text("«Код» или «Вопрос», и «Ответ»", "Id or Question, and Answer");

    static final Headings HEADINGS = FixedHeadings.ofForm(
            List.of(
                    column(ID),
                    column(QUESTION),
                    TableField.of(
                                    TableField.Content.FIGURE,
                                    Stream.concat(Stream.of("answer"), ANSWERS.stream())
                                            .toList())
                            .labelled(Role.ANSWER.label()),
                    column(Role.REASON.label()),
                    TableField.of(
                                    TableField.Content.DETAIL,
                                    List.of(
                                            "borrowed",
                                            Role.BORROWED.label().ru(),
                                            Role.BORROWED.label().en()))
                            .labelled(Role.BORROWED.label()),
                    column(UNIT),
                    column(ALLOWED),
                    column(HELP)),
            EXPECTED);

    private final Table table;
    private final SubjectHeadings headings;
    private final int idColumn;
    private final int labelColumn;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);

    QuestionRows(Table table, SubjectHeadings headings) {
        this.table = table;
        this.headings = headings;
        this.idColumn = table.column(ID.en(), ID.ru());
        this.labelColumn = table.column(QUESTION.en(), QUESTION.ru());
        columns.put(Role.ANSWER, table.column(ANSWERS.toArray(String[]::new)));
        columns.put(
                Role.REASON,
                table.column(Role.REASON.label().en(), Role.REASON.label().ru()));
        columns.put(
                Role.BORROWED,
                table.column(
                        "borrowed",
                        Role.BORROWED.label().en(),
                        Role.BORROWED.label().ru()));
        if (table.size() > MOST_ROWS || length(table) > MOST_CHARACTERS) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "file",
                    Codes.OVER_LIMIT,
                    Text.of(
                            "Анкета одного объекта слишком велика; допускается не более %s {строки|строк|строк} и %s {знака|знаков|знаков}.",
                            "The questionnaire of one subject is too large; at most %s {row|rows} and %s {character|characters} are allowed.",
                            MOST_ROWS,
                            MOST_CHARACTERS));
        }
    }

    /** Whether the sheet has this shape, and not a question in each column. */
    static boolean fits(Sheet sheet, SubjectHeadings across) {
        return sheet.knownHeadings(Headings.of(List.of(), ANSWERS, EXPECTED)) > 0
                && sheet.knownHeadings(Headings.of(names(ID, QUESTION), List.of(), EXPECTED)) > 0
                && sheet.knownHeadings(HEADINGS) >= sheet.knownHeadings(across);
    }

    SubjectRow read(@Nullable String defaultProfile) {
        List<RowReader> rows = new ArrayList<>();
        List<SubjectRow.Entry> entries = new ArrayList<>();
        table.forEach(row -> {
            rows.add(row);
            int naming = naming(row);
            String named = row.row().cell(naming).text();
            Meaning meaning = headings.meaning(named).orElse(null);
            if (meaning != null && meaning.role() == Role.ANSWER) {
                columns.forEach((role, column) -> entries.add(new SubjectRow.Entry(meaning.as(role), row, column)));
            } else if (meaning != null) {
                if (meaning.role() == Role.FIELD
                        && entries.stream()
                                .anyMatch(earlier -> earlier.meaning().equals(meaning))) {
                    row.refuse(
                            named,
                            naming,
                            Codes.DUPLICATE,
                            new Text(
                                    "Поле указано второй раз; в такой таблице допускается один объект.",
                                    "The field is given a second time; a table of this shape holds one subject."));
                }
                entries.add(new SubjectRow.Entry(meaning, row, columns.getOrDefault(Role.ANSWER, -1)));
            } else if (columns.values().stream()
                    .anyMatch(column -> !row.row().cell(column).hasNoData())) {
                row.refuse(
                        UserText.excerpt(named),
                        naming,
                        Codes.UNKNOWN_QUESTION,
                        Text.of(
                                "В анкете нет такого вопроса.%s",
                                "The questionnaire has no such question.%s",
                                Suggestion.didYouMean(named, headings.ids())));
            }
        });
        return new SubjectRow(rows, entries, headings, defaultProfile);
    }

    /** All that was not read, such as a reason beside the subject's name: only an answer has one. */
    List<Remark> warnings() {
        List<Remark> warnings = new ArrayList<>(table.warnings());
        Text cause = new Text(
                "Ячейка не прочитана: обоснование и заимствование бывают только у ответов на вопросы анкеты.",
                "The cell was not read: only the answer to a question has a reason or is borrowed.");
        table.forEach(row -> headings.meaning(row.row().cell(naming(row)).text())
                .filter(meaning -> meaning.role() != Role.ANSWER)
                .ifPresent(meaning -> columns.forEach((role, column) -> {
                    if (role != Role.ANSWER && !row.row().cell(column).hasNoData()) {
                        warnings.add(new Remark(
                                role.columnId(meaning.ids().get(0)), Codes.IGNORED, cause, row.place(column)));
                    }
                })));
        return warnings;
    }

    private int naming(RowReader row) {
        return row.row().cell(idColumn).isEmpty() && labelColumn >= 0 ? labelColumn : idColumn;
    }

    private static long length(Table table) {
        LongAdder characters = new LongAdder();
        table.forEach(row -> characters.add(row.row().length()));
        return characters.sum();
    }

    private static TableField column(Text label) {
        return TableField.of(TableField.Content.DETAIL, List.of(label.en().toLowerCase(Locale.ROOT), label.ru()))
                .labelled(label);
    }

    private static List<String> names(Text... texts) {
        return Arrays.stream(texts)
                .flatMap(text -> Stream.of(text.ru(), text.en()))
                .toList();
    }
}
