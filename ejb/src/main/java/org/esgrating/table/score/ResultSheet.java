package org.esgrating.table.score;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.advice.GradeRange;
import org.esgrating.advice.GradeRanges;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.table.read.Remark;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.write.Column;
import org.esgrating.table.write.Datum;
import org.esgrating.table.write.Heading;
import org.esgrating.table.write.TableFormat;
import org.esgrating.table.write.TableWriter;

/** Results as a table, a subject on each row. */
public final class ResultSheet {
    private static final List<String> COMPONENTS = List.of("E", "S", "G");

    private static final int GRADE_COLUMN = 3;

    private final GradeRanges ranges;
    private final boolean rangeFirst;
    private final TableWriter writer;
    private final Language language;
    private String notice;

    /**
     * Writes the header. What is said of the whole table goes into the last column of its first row, where it cannot be
     * parted from the results and does not get in the way of sorting.
     */
    private ResultSheet(ScoredTable table, TableFormat format, Language language, OutputStream out) {
        About methodology = table.methodology();
        this.ranges = table.ranges();
        // A workbook is read by people. In CSV the older columns keep their places, for programs that count them.
        this.rangeFirst = format == TableFormat.XLSX;
        this.writer = format.writer(out);
        this.language = language;
        List<Text> notices =
                new ArrayList<>(table.warnings().stream().map(Remark::message).toList());
        notices.add(table.rowAccount().describeBeforeUse());
        notices.add(Text.of(
                "%s, редакция %s. %s",
                "%s, edition %s. %s", methodology.name(), methodology.edition(), methodology.disclaimer()));
        if (methodology.caveat() != null) {
            notices.add(methodology.caveat());
        }
        this.notice = lines(notices.stream());
        writer.sheet(new Text("Результаты", "Results").in(language), columns(format));
    }

    public static void write(ScoredTable table, TableFormat format, Language language, OutputStream out) {
        ResultSheet sheet = new ResultSheet(table, format, language, out);
        table.forEach(sheet::add);
        sheet.finish();
    }

    public void add(ScoredRow row) {
        ScoreResult result = row.result();
        Score score = result == null ? null : result.score();
        List<Datum> cells = new ArrayList<>(List.of(
                Datum.identifier(row.key()),
                Datum.text(row.name()),
                Datum.text(row.request().profile()),
                Datum.text(result == null ? null : result.grade().id()),
                Datum.text(score == null ? null : score.baseGrade().id()),
                Datum.number(score == null ? null : score.shown())));
        for (String component : COMPONENTS) {
            Rational value = score == null ? null : score.components().get(component);
            cells.add(Datum.number(value == null ? null : value.shown()));
        }
        cells.addAll(List.of(
                Datum.date(result == null ? null : result.asOf()),
                Datum.number(row.row()),
                Datum.text(lines(row.errors().stream().map(Remark::message))),
                Datum.text(
                        result == null ? null : lines(result.warnings().stream().map(ResultSheet::named))),
                Datum.number(
                        result == null ? null : Integer.valueOf(result.missing().size())),
                Datum.text(result == null ? null : String.join(", ", result.missing())),
                Datum.text(notice)));
        cells.addAll(rangeFirst ? GRADE_COLUMN : cells.size(), range(row));
        writer.row(cells);
        notice = "";
    }

    public void finish() {
        writer.finish();
    }

    private List<Datum> range(ScoredRow row) {
        ScoreResult result = row.result();
        if (result == null) {
            return Collections.nCopies(3, Datum.text(null));
        }
        GradeRange range = row.range(ranges);
        return List.of(
                Datum.text(range == null ? result.grade().id() : range.grades()),
                Datum.number(result.coverage().answered()),
                Datum.number(result.coverage().asked()));
    }

    private List<Column> columns(TableFormat format) {
        List<Heading> headings = new ArrayList<>(List.of(
                new Heading("key", SubjectField.KEY.label(), 14),
                new Heading("name", SubjectField.NAME.label(), 40),
                new Heading("profile", SubjectField.PROFILE.label(), 16),
                new Heading("grade", new Text("Уровень", "Grade"), 12),
                new Heading("baseGrade", new Text("Уровень по баллу", "Grade by score"), 14),
                new Heading("score", new Text("Балл", "Score"), 12),
                new Heading("E", new Text("Экология", "Environment"), 14),
                new Heading("S", new Text("Социальная сфера", "Social"), 14),
                new Heading("G", new Text("Управление", "Governance"), 14),
                new Heading("asOf", SubjectField.AS_OF.label(), 12),
                new Heading("row", new Text("Строка файла", "Row of the file"), 10),
                new Heading("errors", new Text("Ошибки", "Errors"), 50),
                new Heading("warnings", new Text("Предупреждения", "Warnings"), 50),
                new Heading("missingCount", new Text("Вопросов без ответа", "Unanswered"), 16),
                new Heading("missing", new Text("Оценены по худшему ответу", "Scored as the worst answer"), 40),
                new Heading("notice", new Text("Обо всей таблице", "About the whole table"), 80)));
        headings.addAll(
                rangeFirst ? GRADE_COLUMN : headings.size(),
                List.of(
                        new Heading("gradeRange", new Text("Возможный уровень", "Possible grade"), 20),
                        new Heading("answered", new Text("Дано ответов", "Answered"), 11),
                        new Heading("asked", new Text("Всего вопросов", "Asked"), 11)));
        return headings.stream()
                .map(heading -> heading.column(format, language))
                .toList();
    }

    private static Text named(Warning warning) {
        return Text.same(warning.id() + ": ").then(warning.message());
    }

    private String lines(Stream<Text> texts) {
        return texts.map(text -> text.in(language)).collect(Collectors.joining(" | "));
    }
}
