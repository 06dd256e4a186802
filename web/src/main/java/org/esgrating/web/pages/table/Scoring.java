package org.esgrating.web.pages.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.esgrating.advice.GradeRange;
import org.esgrating.advice.GradeRanges;
import org.esgrating.methodology.Catalog;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.TableLimits;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.score.ResultSheet;
import org.esgrating.table.score.ScoredRow;
import org.esgrating.table.score.ScoredTable;
import org.esgrating.table.score.TableRequest;
import org.esgrating.table.score.TableScoringService;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.template.TemplateService;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.grid.GridCell;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.GridRow;
import org.jspecify.annotations.Nullable;

/** A table of subjects under a scorecard. */
@ApplicationScoped
public class Scoring implements Downloads {

    @Inject
    TableScoringService scoring;

    @Inject
    Catalog catalog;

    @Inject
    TemplateService templates;

    @Override
    public Template template(String kind, @Nullable String profile, @Nullable Shape shape) {
        return templates.template(kind, profile, shape);
    }

    @Override
    public TablePreview preview(InputStream content, UploadOptions options) {
        return scoring.preview(options.kind(), content, options.reading(), options.asOf());
    }

    @Override
    public int mostRows() {
        return TableLimits.ROWS;
    }

    @Override
    public List<GridColumn> columns() {
        return List.of(
                GridColumn.number("Строка", "Row"),
                GridColumn.text("Ключ", "Key"),
                GridColumn.text("Название", "Name"),
                GridColumn.minor("Профиль", "Profile"),
                GridColumn.grade("Уровень", "Grade"),
                GridColumn.code("Дано ответов", "Answered"),
                GridColumn.number("Балл", "Score"),
                GridColumn.number("E", "E"),
                GridColumn.number("S", "S"),
                GridColumn.number("G", "G"));
    }

    @Override
    public UploadSummary show(InputStream content, UploadOptions options, Sink sink) {
        Edition edition = catalog.scorecard(options.kind()).edition(options.asOf());
        try (ScoredTable table = open(content, options)) {
            sink.expect(table.size());
            GradeRanges ranges = table.ranges();
            table.forEach(row -> sink.add(line(row, row.range(ranges), edition)));
            sink.account(table.rowAccount());
            return UploadSummary.of(table.warnings(), UploadSummary.noticesOf(table.methodology()));
        }
    }

    @Override
    public Consumer<OutputStream> export(
            InputStream content, UploadOptions options, TableFormat format, Language language) {
        ScoredTable table = open(content, options);
        return out -> {
            try (table) {
                ResultSheet.write(table, format, language, out);
            }
        };
    }

    private ScoredTable open(InputStream content, UploadOptions options) {
        return scoring.score(
                options.kind(), content, new TableRequest(options.choice(), options.asOf(), false, options.reading()));
    }

    private static GridCell answered(Coverage coverage) {
        return new GridCell(
                Text.of("%s из %s", "%s of %s", coverage.answered(), coverage.asked()),
                BigDecimal.valueOf(coverage.answered()));
    }

    private static GridRow line(ScoredRow row, @Nullable GradeRange range, Edition edition) {
        ScoreResult result = row.result();
        Score score = result == null ? null : result.score();
        String profile = row.request().profile();
        List<GridCell> cells = new ArrayList<>(List.of(
                GridCell.of(row.row()),
                GridCell.of(row.key()),
                GridCell.of(row.name()),
                profile == null
                        ? GridCell.EMPTY
                        : GridCell.of(edition.about()
                                .profile(profile)
                                .map(Profile::label)
                                .orElse(Text.same(profile))),
                result == null
                        ? GridCell.EMPTY
                        : GridCell.grade(
                                Text.same(range == null ? result.grade().id() : range.grades()),
                                edition.scale().place(result.grade())),
                result == null ? GridCell.EMPTY : answered(result.coverage()),
                score == null ? GridCell.EMPTY : GridCell.of(edition.scale().shown(score.exact(), Scale.READ_PLACES))));
        for (String component : List.of("E", "S", "G")) {
            Rational value = score == null ? null : score.components().get(component);
            cells.add(
                    value == null
                            ? GridCell.EMPTY
                            : GridCell.of(value.rounded(Scale.READ_PLACES, RoundingMode.HALF_UP)));
        }
        List<Text> warnings = result == null
                ? List.of()
                : UploadSummary.named(
                        result.warnings(), edition.scorecard(result.profile()).questionnaire());
        return new GridRow(cells, row.errors().stream().map(Remark::message).toList(), warnings);
    }
}
