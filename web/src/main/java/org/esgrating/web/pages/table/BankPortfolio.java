package org.esgrating.web.pages.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.table.PortfolioSheets;
import org.esgrating.register.table.PortfolioTableService;
import org.esgrating.register.table.RegisterTemplates;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.grid.GridCell;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.GridRow;
import org.jspecify.annotations.Nullable;

/** A bank's portfolio under every methodology, or under the one that was chosen. */
@ApplicationScoped
public class BankPortfolio implements Downloads {

    @Inject
    PortfolioTableService portfolios;

    @Inject
    PortfolioService qualifier;

    @Inject
    Catalog catalog;

    @Override
    public Template template(String kind, @Nullable String profile, @Nullable Shape shape) {
        return RegisterTemplates.portfolio();
    }

    @Override
    public TablePreview preview(InputStream content, UploadOptions options) {
        return portfolios.previewReading(content, options.reading());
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
        List<Breakdown> breakdowns = portfolio.breakdowns();
        sink.account(assessed.rowAccount());
        sink.expect(portfolio.rows().size());
        portfolio.rows().forEach(row -> sink.add(line(row, breakdowns)));
        List<Text> warnings = new ArrayList<>(
                assessed.warnings().stream().map(Remark::message).toList());
        if (!portfolio.qualified()) {
            warnings.add(0, Portfolio.UNQUALIFIED);
        }
        if (portfolio.withoutExposure() > 0) {
            warnings.add(
                    0,
                    Text.of(
                            "Позиций без суммы: %s. Они учтены в количестве, но не в суммах.",
                            "Positions with no exposure: %s. They are counted, and add nothing to a sum.",
                            portfolio.withoutExposure()));
        }
        List<UploadSummary.Aside> asides = new ArrayList<>();
        List<Text> notices = new ArrayList<>();
        for (Breakdown breakdown : inUse(portfolio)) {
            Text under = breakdowns.size() == 1 ? Text.same("") : Text.same(": " + breakdown.methodology());
            asides.add(byStanding(breakdown, portfolio.total(), under));
            asides.add(byGrade(breakdown, under));
            notices.add(Text.of(
                    "%s. %s",
                    "%s. %s", catalog.service(breakdown.methodology()).about().name(), breakdown.disclaimer()));
        }
        return new UploadSummary(warnings, asides, List.of(), notices);
    }

    @Override
    public Consumer<OutputStream> export(
            InputStream content, UploadOptions options, TableFormat format, Language language) {
        FromTable<Portfolio> assessed = assess(content, options);
        return out -> PortfolioSheets.of(assessed.value(), assessed.notices()).write(format, language, out);
    }

    private FromTable<Portfolio> assess(InputStream content, UploadOptions options) {

        FromTable<Portfolio> found = portfolios.assess(content, options.reading(), options.choice(), options.asOf());
        return found.value().canBeQualified() ? found.with(qualifier.qualify(found.value())) : found;
    }

    /** The methodologies that have rated any of the borrowers; all of them if none has. */
    private static List<Breakdown> inUse(Portfolio portfolio) {
        List<Breakdown> used = portfolio.breakdowns().stream()
                .filter(breakdown -> portfolio.rows().stream()
                        .anyMatch(row -> state(row, breakdown).isPresent()))
                .toList();
        return used.isEmpty() ? portfolio.breakdowns() : used;
    }

    /** A position with each of its ratings. It is sorted by the lowest of its grades, and is valid until the first ends. */
    private static GridRow line(PortfolioRow row, List<Breakdown> breakdowns) {
        List<Text> grades = new ArrayList<>();
        List<Text> standings = new ArrayList<>();
        List<Text> notes = new ArrayList<>();
        List<LocalDate> ends = new ArrayList<>();
        int lowest = 0;
        for (Breakdown breakdown : breakdowns) {
            RatingState state = state(row, breakdown).orElse(null);
            if (state == null) {
                continue;
            }
            Text under = breakdowns.size() == 1 ? Text.same("") : Text.same(" (" + breakdown.methodology() + ")");
            standings.add(row.standing(breakdown.methodology()).label().then(under));
            row.notes(breakdown.methodology()).forEach(note -> notes.add(note.then(under)));
            if (state.grade() != null) {
                grades.add(Text.same(state.lastGrade()).then(under));
                ends.add(state.validUntil());
                lowest = Math.max(
                        lowest, List.copyOf(breakdown.grades().keySet()).indexOf(state.lastGrade()));
            }
        }
        Position position = row.position();
        Borrower borrower = row.borrower();
        Text separator = Text.same("; ");
        return new GridRow(
                List.of(
                        GridCell.of(position.key()),
                        GridCell.of(position.scheme().label().then(Text.same(" " + position.identifier()))),
                        GridCell.of(borrower == null ? null : borrower.entity().name()),
                        money(position.exposure()),
                        grades.isEmpty() ? GridCell.EMPTY : GridCell.grade(Text.join(separator, grades), lowest),
                        GridCell.of(
                                standings.isEmpty()
                                        ? row.standing(breakdowns.get(0).methodology())
                                                .label()
                                        : Text.join(separator, standings)),
                        GridCell.of(ends.isEmpty() ? null : Collections.min(ends))),
                Stream.concat(
                                Stream.ofNullable(row.fault()).map(Fault::message),
                                row.warnings().stream().map(Warning::message))
                        .toList(),
                notes);
    }

    private static Optional<RatingState> state(PortfolioRow row, Breakdown breakdown) {
        return Optional.ofNullable(row.borrower()).flatMap(borrower -> borrower.under(breakdown.methodology()));
    }

    private static UploadSummary.Aside byStanding(Breakdown breakdown, Exposure total, Text under) {
        List<GridRow> lines = new ArrayList<>();
        breakdown.standings().forEach((standing, exposure) -> lines.add(sum(GridCell.of(standing.label()), exposure)));
        lines.add(sum(GridCell.of(new Text("всего", "total")), total));
        return aside(
                new Text("Весь портфель", "The whole portfolio").then(under),
                GridColumn.text("Состояние", "Standing"),
                lines);
    }

    private static UploadSummary.Aside byGrade(Breakdown breakdown, Text under) {
        List<String> scale = List.copyOf(breakdown.grades().keySet());
        List<GridRow> lines = new ArrayList<>();
        breakdown
                .grades()
                .forEach((grade, exposure) ->
                        lines.add(sum(GridCell.grade(Text.same(grade), scale.indexOf(grade)), exposure)));
        return aside(
                new Text("С действующим рейтингом", "With an active rating").then(under),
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
