package org.esgrating.web.pages.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.forbes.ForbesRanking;
import org.esgrating.methodology.forbes.ForbesResult;
import org.esgrating.methodology.forbes.Tally;
import org.esgrating.register.table.RankingSheets;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.rank.TableRankingService;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.template.TemplateService;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.grid.GridCell;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.GridRow;
import org.jspecify.annotations.Nullable;

/** A cohort under Forbes, with its jury's votes. */
@ApplicationScoped
public class ForbesCohort implements Downloads {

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
        return Forbes.MOST_PARTICIPANTS;
    }

    @Override
    public List<GridColumn> columns() {
        return List.of(
                GridColumn.number("Место", "Rank"),
                GridColumn.text("Компания", "Company"),
                GridColumn.minor("Отрасль", "Industry"),
                GridColumn.number("Место в отрасли", "Rank in industry"),
                GridColumn.grade("Уровень", "Grade"),
                GridColumn.number("Балл", "Score"),
                GridColumn.number("E", "E"),
                GridColumn.number("S", "S"),
                GridColumn.number("G", "G"),
                GridColumn.number("Без ответа", "Unanswered"));
    }

    @Override
    public UploadSummary show(InputStream content, UploadOptions options, Sink sink) {
        FromTable<ForbesRanking> ranked = rankings.forbes(content, options.cohort(), false);
        sink.account(ranked.rowAccount());
        sink.expect(ranked.value().results().size());
        ranked.value().results().forEach(result -> sink.add(line(result)));
        return UploadSummary.of(
                ranked.warnings(), UploadSummary.noticesOf(ranked.value().methodology()));
    }

    @Override
    public Consumer<OutputStream> export(
            InputStream content, UploadOptions options, TableFormat format, Language language) {
        FromTable<ForbesRanking> ranked = rankings.forbes(content, options.cohort(), false);
        return out -> RankingSheets.of(ranked.value(), ranked.notices()).write(format, language, out);
    }

    private static GridRow line(ForbesResult result) {
        Scale scale = Forbes.EDITION.scale();
        List<GridCell> cells = new ArrayList<>(List.of(
                GridCell.of(result.rank()),
                GridCell.of(result.name()),
                GridCell.of(result.industry()),
                GridCell.of(result.industryRank()),
                GridCell.grade(result.grade().label(), scale.place(result.grade())),
                GridCell.of(scale.shown(Rational.of(result.score()), Scale.READ_PLACES))));
        result.components()
                .values()
                .forEach(value -> cells.add(GridCell.of(value.setScale(Scale.READ_PLACES, RoundingMode.HALF_UP))));

        cells.add(GridCell.of(result.missing().size()));
        return new GridRow(
                cells,
                List.of(),
                UploadSummary.named(result.warnings(), Forbes.EDITION.questionnaire(result.profile())),
                jury(result));
    }

    /** Empty where every juror simply keeps the grade. */
    private static List<Text> jury(ForbesResult result) {
        Tally tally = result.jury();
        if (tally == null || tally.up() + tally.down() + tally.recused() == 0) {
            return List.of();
        }
        Text votes = Text.of(
                "Жюри: повысить — %s, оставить — %s, понизить — %s.",
                "The jury: up %s, keep %s, down %s.", tally.up(), tally.keep(), tally.down());
        if (tally.recused() > 0) {
            votes = votes.then(Text.of(
                    " Не голосуют из-за конфликта интересов: %s.",
                    " Left out for a conflict of interest: %s.", tally.recused()));
        }
        if (!result.grade().equals(result.baseGrade())) {
            votes = votes.then(Text.of(
                    " Уровень по баллу — %s.",
                    " The grade by score is %s.", result.baseGrade().label()));
        }
        return List.of(votes);
    }
}
