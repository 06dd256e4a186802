package org.esgrating.web.pages.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.esgrating.methodology.Catalog;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.TableLimits;
import org.esgrating.table.score.ResultSheet;
import org.esgrating.table.score.ScoredRow;
import org.esgrating.table.score.ScoredTable;
import org.esgrating.table.score.TableRequest;
import org.esgrating.table.score.TableScoringService;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.template.TemplateService;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.grid.Cell;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.Line;
import org.jspecify.annotations.Nullable;

/** A table of subjects under a scorecard. */
@ApplicationScoped
public class Scoring implements Downloads {

    private static final int PLACES = 3;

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
                GridColumn.number("Балл", "Score"),
                GridColumn.number("E", "E"),
                GridColumn.number("S", "S"),
                GridColumn.number("G", "G"),
                GridColumn.number("Без ответа", "Unanswered"));
    }

    @Override
    public Digest show(InputStream content, Order order, Sink sink) {
        Edition edition = catalog.scorecard(order.kind()).edition(order.asOf());
        try (ScoredTable table = open(content, order)) {
            sink.expect(table.size());
            table.forEach(row -> sink.add(line(row, edition)));
            return Digest.of(table.warnings(), Digest.noticesOf(table.methodology()));
        }
    }

    @Override
    public Consumer<OutputStream> export(InputStream content, Order order, TableFormat format, Language language) {
        ScoredTable table = open(content, order);
        return out -> {
            try (table) {
                ResultSheet.write(table, format, language, out);
            }
        };
    }

    private ScoredTable open(InputStream content, Order order) {
        return scoring.score(
                order.kind(), content, new TableRequest(order.choice(), order.asOf(), false, order.options()));
    }

    private static Line line(ScoredRow row, Edition edition) {
        ScoreResult result = row.result();
        Score score = result == null ? null : result.score();
        String profile = row.request().profile();
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.of(row.row()),
                Cell.of(row.key()),
                Cell.of(row.name()),
                profile == null
                        ? Cell.EMPTY
                        : Cell.of(edition.about()
                                .profile(profile)
                                .map(Profile::label)
                                .orElse(Text.same(profile))),
                result == null
                        ? Cell.EMPTY
                        : Cell.grade(
                                Text.same(result.grade().id()), edition.scale().place(result.grade())),
                score == null ? Cell.EMPTY : Cell.of(edition.scale().shown(score.exact(), PLACES))));
        for (String component : List.of("E", "S", "G")) {
            Rational value = score == null ? null : score.components().get(component);
            cells.add(value == null ? Cell.EMPTY : Cell.of(value.rounded(2, RoundingMode.HALF_UP)));
        }
        cells.add(result == null ? Cell.EMPTY : Cell.of(result.missing().size()));
        List<Text> warnings = result == null ? List.of() : Digest.named(result.warnings());
        return new Line(cells, row.errors().stream().map(Remark::message).toList(), warnings);
    }
}
