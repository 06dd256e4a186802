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
import org.esgrating.table.input.FromTable;
import org.esgrating.table.rank.TableRankingService;
import org.esgrating.table.read.Remark;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.template.TemplateService;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.grid.Cell;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.Line;
import org.jspecify.annotations.Nullable;

/** Published results of companies, joined and ranked under INFRAGREEN. */
@ApplicationScoped
public class InfragreenResults implements Downloads {

    private static final int PLACES = 3;

    @Inject
    TableRankingService rankings;

    @Inject
    TemplateService templates;

    @Override
    public Template template(String kind, @Nullable String profile, @Nullable Shape shape) {
        return templates.template(kind, profile, shape);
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
    public Digest show(InputStream content, Order order, Sink sink) {
        FromTable<InfragreenRanking> ranked = rankings.infragreen(content, order.cohort(), false);
        InfragreenRanking ranking = ranked.value();
        sink.expect(ranking.results().size());
        ranking.results().forEach(result -> sink.add(line(result)));
        List<Text> warnings = Stream.concat(
                        ranked.warnings().stream().map(Remark::message),
                        ranking.warnings().stream().map(Warning::message))
                .toList();
        return new Digest(warnings, List.of(), ranking.suggestions(), Digest.noticesOf(ranking.methodology()));
    }

    @Override
    public Consumer<OutputStream> export(InputStream content, Order order, TableFormat format, Language language) {
        FromTable<InfragreenRanking> ranked = rankings.infragreen(content, order.cohort(), false);
        return out -> RankingSheets.of(ranked.value(), ranked.warnings()).write(format, language, out);
    }

    private static Line line(InfragreenResult result) {
        return new Line(
                List.of(
                        Cell.of(result.rank()),
                        Cell.of(result.name()),
                        Cell.of(result.industry()),
                        Cell.of(result.industryRank()),
                        Cell.of(result.score().setScale(PLACES, RoundingMode.HALF_UP)),
                        Cell.of(result.citations()),
                        Cell.of(result.citationRank())),
                List.of(),
                Stream.concat(result.exclusions().stream(), result.warnings().stream())
                        .map(Warning::message)
                        .toList());
    }
}
