package org.esgrating.web.pages.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.methodology.infragreen.InfragreenResult;
import org.esgrating.register.table.RankingSheets;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.rank.TableRankingService;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.template.TemplateService;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.grid.GridCell;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.GridRow;
import org.jspecify.annotations.Nullable;

/** Published results of companies, joined and ranked under INFRAGREEN. */
@ApplicationScoped
public class InfragreenResults implements Downloads {

    @Inject
    TableRankingService rankings;

    @Inject
    TemplateService templates;

    @Override
    public Template template(String kind, @Nullable String profile, @Nullable Shape shape) {
        return templates.template(kind, profile, shape);
    }

    @Override
    public TablePreview preview(InputStream content, UploadOptions options) {
        return rankings.preview(options.kind(), content, options.reading());
    }

    @Override
    public int mostRows() {
        return Infragreen.MOST_RESULTS;
    }

    @Override
    public List<GridColumn> columns() {
        return List.of(
                GridColumn.number("Место", "Rank"),
                GridColumn.text("Компания", "Company"),
                GridColumn.minor("Отрасль", "Industry"),
                GridColumn.number("Место в отрасли", "Rank in industry"),
                GridColumn.number("Балл", "Score"),
                GridColumn.number("Источников", "Sources"),
                GridColumn.number("Место по числу источников", "Rank by sources"));
    }

    @Override
    public UploadSummary show(InputStream content, UploadOptions options, Sink sink) {
        FromTable<InfragreenRanking> ranked = rankings.infragreen(content, options.cohort(), false);
        InfragreenRanking ranking = ranked.value();
        sink.account(ranked.rowAccount());
        sink.expect(ranking.results().size());
        ranking.results().forEach(result -> sink.add(line(result)));
        List<Text> warnings = Stream.concat(
                        ranked.warnings().stream().map(Remark::message),
                        ranking.warnings().stream().map(Warning::message))
                .toList();
        return new UploadSummary(
                warnings, List.of(), ranking.suggestions(), UploadSummary.noticesOf(ranking.methodology()));
    }

    @Override
    public Consumer<OutputStream> export(
            InputStream content, UploadOptions options, TableFormat format, Language language) {
        FromTable<InfragreenRanking> ranked = rankings.infragreen(content, options.cohort(), false);
        return out -> RankingSheets.of(ranked.value(), ranked.notices()).write(format, language, out);
    }

    private static GridRow line(InfragreenResult result) {
        return new GridRow(
                List.of(
                        GridCell.of(result.rank()),
                        GridCell.of(result.name()),
                        GridCell.of(result.industry()),
                        GridCell.of(result.industryRank()),
                        GridCell.of(result.score().setScale(Scale.READ_PLACES, RoundingMode.HALF_UP)),
                        GridCell.of(result.citations()),
                        GridCell.of(result.citationRank())),
                List.of(),
                Stream.concat(result.exclusions().stream(), result.warnings().stream())
                        .map(Warning::message)
                        .toList());
    }
}
