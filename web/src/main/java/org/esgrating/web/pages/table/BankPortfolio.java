package org.esgrating.web.pages.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.portfolio.Borrower;
import org.esgrating.register.portfolio.Breakdown;
import org.esgrating.register.portfolio.Exposure;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.table.PortfolioSheets;
import org.esgrating.register.table.PortfolioTableService;
import org.esgrating.register.table.RegisterTemplates;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.Remark;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.grid.GridCell;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.GridRow;
import org.jspecify.annotations.Nullable;

/** A bank's portfolio under one methodology. */
@ApplicationScoped
public class BankPortfolio implements Downloads {

    @Inject
    PortfolioTableService portfolios;

    @Inject
    Catalog catalog;

    @Override
    public Template template(String kind, @Nullable String profile, @Nullable Shape shape) {
        return RegisterTemplates.portfolio();
    }

    @Override
    public int mostRows() {
        return PortfolioService.MOST_POSITIONS;
    }

    @Override
    public boolean needsCaller() {
        return true;
    }

    @Override
    public List<GridColumn> columns() {
        return List.of(
                GridColumn.text("Ключ", "Key"),
                GridColumn.code("Идентификатор", "Identifier"),
                GridColumn.text("Заёмщик", "Borrower"),
                GridColumn.number("Сумма", "Exposure"),
                GridColumn.grade("Уровень", "Grade"),
                GridColumn.minor("Состояние", "Standing"),
                GridColumn.minor("Действует до", "Valid until"));
    }

    @Override
    public UploadSummary show(InputStream content, UploadOptions options, Sink sink) {
        FromTable<Portfolio> assessed = assess(content, options);
        Portfolio portfolio = assessed.value();
        Breakdown breakdown = portfolio.breakdowns().get(0);
        List<String> scale = List.copyOf(breakdown.grades().keySet());
        sink.expect(portfolio.rows().size());
        portfolio.rows().forEach(row -> sink.add(line(row, breakdown.methodology(), scale)));
        List<Text> warnings = new ArrayList<>(
                assessed.warnings().stream().map(Remark::message).toList());
        if (portfolio.withoutExposure() > 0) {
            warnings.add(
                    0,
                    Text.of(
                            "Позиций без суммы: %s. Они учтены в количестве, но не в суммах.",
                            "Positions with no exposure: %s. They are counted, and add nothing to a sum.",
                            portfolio.withoutExposure()));
        }
        Text notice = Text.of(
                "%s. %s",
                "%s. %s", catalog.service(breakdown.methodology()).about().name(), breakdown.disclaimer());
        return new UploadSummary(
                warnings,
                List.of(byStanding(breakdown, portfolio.total()), byGrade(breakdown, scale)),
                List.of(),
                List.of(notice));
    }

    @Override
    public Consumer<OutputStream> export(
            InputStream content, UploadOptions options, TableFormat format, Language language) {
        FromTable<Portfolio> assessed = assess(content, options);
        return out -> PortfolioSheets.of(assessed.value(), assessed.warnings()).write(format, language, out);
    }

    private FromTable<Portfolio> assess(InputStream content, UploadOptions options) {
        if (options.choice() == null) {
            throw new Refusal(Refusal.Kind.INVALID, List.of(Fault.required("methodology")));
        }
        return portfolios.assess(content, options.reading(), options.choice(), options.asOf());
    }

    private static GridRow line(PortfolioRow row, String methodology, List<String> scale) {
        Position position = row.position();
        Borrower borrower = row.borrower();
        String grade = row.grade(methodology);
        LocalDate validUntil = borrower == null || grade == null
                ? null
                : borrower.under(methodology).orElseThrow().validUntil();
        return new GridRow(
                List.of(
                        GridCell.of(position.key()),
                        GridCell.of(position.scheme().label().then(Text.same(" " + position.identifier()))),
                        GridCell.of(borrower == null ? null : borrower.entity().name()),
                        money(position.exposure()),
                        grade == null ? GridCell.EMPTY : GridCell.grade(Text.same(grade), scale.indexOf(grade)),
                        GridCell.of(row.standing(methodology).label()),
                        GridCell.of(validUntil)),
                Stream.ofNullable(row.fault()).map(Fault::message).toList(),
                List.of());
    }

    private static UploadSummary.Aside byStanding(Breakdown breakdown, Exposure total) {
        List<GridRow> lines = new ArrayList<>();
        breakdown.standings().forEach((standing, exposure) -> lines.add(sum(GridCell.of(standing.label()), exposure)));
        lines.add(sum(GridCell.of(new Text("всего", "total")), total));
        return aside(new Text("Весь портфель", "The whole portfolio"), GridColumn.text("Состояние", "Standing"), lines);
    }

    private static UploadSummary.Aside byGrade(Breakdown breakdown, List<String> scale) {
        List<GridRow> lines = new ArrayList<>();
        breakdown
                .grades()
                .forEach((grade, exposure) ->
                        lines.add(sum(GridCell.grade(Text.same(grade), scale.indexOf(grade)), exposure)));
        return aside(
                new Text("С действующим рейтингом", "With an active rating"),
                GridColumn.grade("Уровень", "Grade"),
                lines);
    }

    private static UploadSummary.Aside aside(Text title, GridColumn first, List<GridRow> lines) {
        return new UploadSummary.Aside(
                title,
                List.of(first, GridColumn.number("Позиций", "Positions"), GridColumn.number("Сумма", "Exposure")),
                lines);
    }

    private static GridRow sum(GridCell label, Exposure exposure) {
        return GridRow.of(label, GridCell.of(exposure.count()), money(exposure.amount()));
    }

    /** To at least two places, so that a column lines up, and never rounded. */
    private static GridCell money(@Nullable BigDecimal amount) {
        return amount == null ? GridCell.EMPTY : GridCell.of(amount.setScale(Math.max(2, amount.scale())));
    }
}
