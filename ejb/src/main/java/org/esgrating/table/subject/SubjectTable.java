package org.esgrating.table.subject;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.Cell;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowAccount;
import org.esgrating.table.read.Sheet;
import org.esgrating.table.read.Table;
import org.esgrating.table.read.TableCodes;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.read.TablePreview;
import org.jspecify.annotations.Nullable;

/** The subjects of a file, in either shape. */
public final class SubjectTable {
    private final Table table;
    private final SubjectHeadings headings;
    private final @Nullable String defaultProfile;
    private final Map<Cell, Meaning> columns = new LinkedHashMap<>();
    private final @Nullable QuestionRows questionRows;

    private SubjectTable(Table table, SubjectHeadings headings, @Nullable String profile, boolean oneSubject) {
        this.table = table;
        this.headings = headings;
        this.defaultProfile = markedProfile().orElse(profile);
        this.questionRows = oneSubject ? new QuestionRows(table, headings) : null;
        if (profile != null && headings.questionnaire(profile).isEmpty()) {
            Refusal.ifAny(List.of(headings.about().unknownProfile(SubjectField.PROFILE.id(), profile)));
        }
        if (!oneSubject) {
            table.headings()
                    .forEach(cell -> headings.meaning(cell.text()).ifPresent(meaning -> columns.put(cell, meaning)));
            checkColumns();
        }
    }

    /**
     * Finds the file's table of subjects.
     *
     * @param profile of the subjects that name none, unless the file is a template, which names its own
     * @throws Refusal if no subject of it could be read
     */
    public static SubjectTable of(TableFile file, SubjectHeadings headings, @Nullable String profile) {
        boolean oneSubject = isOneSubject(file, headings);
        SubjectTable subjects = new SubjectTable(
                file.table(oneSubject ? QuestionRows.HEADINGS : headings), headings, profile, oneSubject);
        subjects.table.requireRows();
        return subjects;
    }

    /** As {@link #of(TableFile, SubjectHeadings, String)}, on one sheet of a workbook whose others have their own uses. It may have no rows. */
    public static SubjectTable of(Sheet sheet, SubjectHeadings headings, @Nullable String profile) {
        boolean oneSubject = QuestionRows.fits(sheet, headings);
        return new SubjectTable(
                sheet.table(oneSubject ? QuestionRows.HEADINGS : headings), headings, profile, oneSubject);
    }

    /** How the file's table of subjects is read. */
    public static TablePreview preview(TableFile file, SubjectHeadings headings) {
        return file.preview(isOneSubject(file, headings) ? QuestionRows.HEADINGS : headings);
    }

    private static boolean isOneSubject(TableFile file, SubjectHeadings headings) {
        return file.candidates().stream().anyMatch(sheet -> QuestionRows.fits(sheet, headings));
    }

    /** What became of the file's rows, if so many subjects have errors. */
    public RowAccount account(int failed) {
        return table.account().refusing(questionRows == null ? failed : failed * table.size());
    }

    /** Whether the sheet has subjects in either shape, or the header for them. */
    public static boolean isOn(Sheet sheet, SubjectHeadings headings) {
        return QuestionRows.fits(sheet, headings)
                || (sheet.knownHeadings(headings) > 1 && sheet.knownHeadings(headings.questions()) > 0);
    }

    public Table table() {
        return table;
    }

    public int size() {
        return questionRows == null ? table.size() : 1;
    }

    /** All of the file that was not read. */
    public List<Remark> warnings() {
        return questionRows == null ? table.warnings(headings.ids()) : questionRows.warnings();
    }

    /** Streams the subjects in the order of their rows. */
    public void forEach(Consumer<SubjectRow> consumer) {
        if (questionRows != null) {
            consumer.accept(questionRows.read(defaultProfile));
            return;
        }
        table.forEach(row -> {
            List<SubjectRow.Entry> entries = new ArrayList<>(columns.size());
            columns.forEach((heading, meaning) -> entries.add(new SubjectRow.Entry(meaning, row, heading.column())));
            consumer.accept(new SubjectRow(List.of(row), entries, headings, defaultProfile));
        });
    }

    private Optional<String> markedProfile() {
        Optional<TemplateMark> mark = TemplateMark.among(table.titles());
        String expected = headings.about().id();
        if (mark.isPresent() && !mark.get().methodology().equals(expected)) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "file",
                    TableCodes.WRONG_TEMPLATE,
                    Text.of(
                            "Это шаблон методологии %s, а расчёт запрошен по %s.",
                            "This is a template of the methodology %s, but %s was asked for.",
                            mark.get().methodology(),
                            expected));
        }
        return mark.map(TemplateMark::profile);
    }

    private void checkColumns() {
        List<Fault> faults = new ArrayList<>();
        Map<Meaning, Cell> seen = new HashMap<>();
        columns.forEach((heading, meaning) -> {
            Cell earlier = meaning.ids().size() == 1 ? seen.putIfAbsent(meaning, heading) : null;
            if (earlier != null) {
                faults.add(table.duplicate(meaning.role().columnId(meaning.ids().get(0)), earlier, heading));
            }
        });
        if (columns.values().stream().noneMatch(meaning -> meaning.role() == Role.ANSWER)) {
            faults.add(new Fault(
                    "file",
                    TableCodes.NO_HEADER,
                    Text.of(
                            "В таблице нет ни одного столбца с вопросом анкеты. Ожидаются столбцы: %s.",
                            "The table has no column for any question. Expected columns: %s.", headings.expected())));
            warnings().forEach(warning -> faults.add(warning.asFault()));
        } else if (defaultProfile == null
                && columns.values().stream().noneMatch(meaning -> meaning.is(SubjectField.PROFILE))) {
            Fault none = headings.about().unknownProfile(SubjectField.PROFILE.id(), null);
            faults.add(new Fault(
                    none.id(),
                    none.code(),
                    none.message()
                            .then(new Text(
                                    " Добавьте столбец profile или задайте параметр profile.",
                                    " Add a column named profile, or set the parameter profile."))));
        }
        Refusal.ifAny(faults);
    }
}
