package org.esgrating.register.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.portfolio.Borrower;
import org.esgrating.register.portfolio.Breakdown;
import org.esgrating.register.portfolio.Exposure;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.Standing;
import org.esgrating.register.rating.Outlook;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.table.read.Remark;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.write.Datum;
import org.esgrating.table.write.Export;
import org.esgrating.table.write.ExportSheet;
import org.jspecify.annotations.Nullable;

/** A portfolio as tables: its positions in the order given and, in a workbook, its exposure by grade. */
public final class PortfolioSheets {
    private static final Text EXPOSURE = new Text("Сумма", "Exposure");
    private static final Text GRADE = new Text("Уровень", "Grade");
    private static final Text STANDING = new Text("Состояние", "Standing");

    private record Sum(
            String methodology, Standing standing, @Nullable String grade, Exposure exposure) {}

    private PortfolioSheets() {}

    /** The warnings are those of the file that it came from, if any. */
    public static Export of(Portfolio portfolio, List<Remark> warnings) {
        List<Text> notices = new ArrayList<>(List.of(Text.of("Рейтинги на %s.", "Ratings on %s.", portfolio.asOf())));
        portfolio
                .breakdowns()
                .forEach(
                        each -> notices.add(Text.same(each.methodology() + ": ").then(each.disclaimer())));
        if (!portfolio.qualified()) {
            notices.add(Portfolio.UNQUALIFIED);
        }
        warnings.forEach(warning -> notices.add(warning.message()));
        return new Export(
                "portfolio-" + portfolio.asOf(), List.of(positions(portfolio, notices), sums(portfolio, notices)));
    }

    private static ExportSheet<PortfolioRow> positions(Portfolio portfolio, List<Text> notices) {
        ExportSheet<PortfolioRow> sheet = new ExportSheet<>(new Text("Позиции", "Positions"), portfolio.rows(), notices)
                .column(
                        "key",
                        SubjectField.KEY.label(),
                        row -> Datum.identifier(row.position().key()));
        portfolio.rows().stream()
                .map(row -> row.position().scheme())
                .distinct()
                .sorted()
                .forEach(scheme -> sheet.column(
                        scheme.id(),
                        scheme.label(),
                        row -> row.position().scheme() == scheme
                                ? Datum.identifier(row.position().identifier())
                                : Datum.EMPTY));
        sheet.column("exposure", EXPOSURE, row -> Datum.number(row.position().exposure()))
                .column(
                        "entity",
                        new Text("Объект реестра", "Entity"),
                        row -> Datum.identifier(
                                entity(row).map(Entities.Brief::id).orElse(null)))
                .text(
                        "name",
                        SubjectField.NAME.label(),
                        row -> entity(row).map(Entities.Brief::name).orElse(null));
        portfolio.breakdowns().forEach(each -> addRating(sheet, each.methodology(), portfolio.qualified()));
        return sheet.messages(
                "errors",
                new Text("Ошибки", "Errors"),
                row -> Stream.concat(
                        Stream.ofNullable(row.fault()).map(Fault::message),
                        row.warnings().stream().map(Warning::message)));
    }

    private static void addRating(ExportSheet<PortfolioRow> sheet, String id, boolean qualified) {
        Function<PortfolioRow, Optional<RatingState>> state =
                row -> Optional.ofNullable(row.borrower()).flatMap(borrower -> borrower.under(id));
        Text of = Text.same(id + ": ");
        sheet.constants(id + ".standing", of.then(STANDING), row -> row.standing(id), Standing::id, Standing::label)
                .column(id + ".grade", of.then(GRADE), row -> Datum.text(row.grade(id)));
        if (qualified) {
            sheet.messages(
                    id + ".qualifications", of.then(new Text("Оговорки", "Qualifications")), row -> row.notes(id));
        }
        sheet.constants(
                        id + ".outlook",
                        of.then(HistorySheet.OUTLOOK),
                        row -> state.apply(row).map(RatingState::outlook).orElse(null),
                        Outlook::id,
                        Outlook::label)
                .column(
                        id + ".validUntil",
                        of.then(HistorySheet.VALID_UNTIL),
                        row -> Datum.date(
                                state.apply(row).map(RatingState::validUntil).orElse(null)));
    }

    /** The rated are given by grade only, so that each methodology's rows add up to the total. */
    private static ExportSheet<Sum> sums(Portfolio portfolio, List<Text> notices) {
        List<Sum> sums = new ArrayList<>();
        for (Breakdown each : portfolio.breakdowns()) {
            each.grades().forEach((grade, sum) -> sums.add(new Sum(each.methodology(), Standing.RATED, grade, sum)));
            each.standings().forEach((standing, sum) -> {
                if (standing != Standing.RATED) {
                    sums.add(new Sum(each.methodology(), standing, null, sum));
                }
            });
        }
        return new ExportSheet<>(new Text("По уровням", "By grade"), sums, notices)
                .column("methodology", HistorySheet.METHODOLOGY, sum -> Datum.text(sum.methodology))
                .constants("standing", STANDING, Sum::standing, Standing::id, Standing::label)
                .column("grade", GRADE, sum -> Datum.text(sum.grade))
                .column("count", new Text("Позиций", "Positions"), sum -> Datum.number(sum.exposure.count()))
                .column("exposure", EXPOSURE, sum -> Datum.number(sum.exposure.amount()));
    }

    private static Optional<Entities.Brief> entity(PortfolioRow row) {
        return Optional.ofNullable(row.borrower()).map(Borrower::entity);
    }
}
