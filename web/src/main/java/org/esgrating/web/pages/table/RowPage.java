package org.esgrating.web.pages.table;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.esgrating.advice.AdviceService;
import org.esgrating.methodology.Catalog;
import org.esgrating.report.ReportService;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.table.score.RowDetails;
import org.esgrating.table.score.ScoredRow;
import org.esgrating.table.score.TableRequest;
import org.esgrating.table.score.TableScoringService;
import org.esgrating.web.pages.result.AdviceChoice;
import org.esgrating.web.pages.result.ResultView;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** One row of a scored table: its places among the others, its result and advice, and its report. */
@Named
@RequestScoped
public class RowPage {
    @Inject
    UploadPage page;

    @Inject
    TableScoringService scoring;

    @Inject
    Catalog catalog;

    @Inject
    AdviceService advice;

    @Inject
    AdviceChoice choice;

    @Inject
    ReportService reports;

    @Inject
    RequestParameters parameters;

    @Inject
    Visitor visitor;

    @Inject
    Notices notices;

    private UploadOptions options;
    private RowDetails details;
    private @Nullable ResultView result;

    @PostConstruct
    void load() {
        options = page.getUpload().getOptions();
        TableRequest request = new TableRequest(options.choice(), options.asOf(), true, options.reading());
        int row = (int) Math.min(parameters.whole("row"), Integer.MAX_VALUE);
        details = page.getUpload().read(in -> scoring.openRow(options.kind(), in, request, row));
    }

    /** Sends the report if that is asked for, and otherwise works out the advice. */
    public void prepare() {
        ScoreResult scored = details.row().result();
        if (scored == null) {
            return;
        }
        ScoreRequest request = new ScoreRequest(
                scored.profile(), scored.asOf(), details.row().request().submission());
        if (parameters.optional("report") != null) {
            Replies.download(
                    "esg-" + options.kind() + "-row-" + details.row().row() + ".pdf",
                    "application/pdf",
                    reports.trial(options.kind(), request, getName(), visitor.getLanguage()));
            return;
        }
        Edition edition = catalog.scorecard(options.kind()).edition(scored.asOf());
        result = ResultView.trial(scored, edition, request.submission(), null);
        if (scored.score() != null) {
            // A refusal of the advice, as at the limit on a stranger's heavy work, leaves the score on the page.
            notices.attempt(() -> result = ResultView.trial(
                    scored,
                    edition,
                    request.submission(),
                    advice.advise(options.kind(), choice.wishes().about(request))));
        }
    }

    public String getName() {
        ScoredRow row = details.row();
        return Objects.requireNonNullElse(row.name(), Objects.requireNonNullElse(row.key(), "№ " + row.row()));
    }

    public RowDetails getDetails() {
        return details;
    }

    public @Nullable ResultView getResult() {
        return result;
    }

    public int getMostCompared() {
        return RowDetails.MOST_COMPARED;
    }

    public List<RowDetails.Measure> measures(boolean figures) {
        return details.measures().stream()
                .filter(each -> (each.kind() == RowDetails.Kind.FIGURE) == figures)
                .toList();
    }

    /** Such as 12, or 12–15 for a place that is shared. */
    public String place(RowDetails.@Nullable Position position) {
        if (position == null) {
            return "—";
        }
        return position.first() == position.last()
                ? String.valueOf(position.first())
                : position.first() + "–" + position.last();
    }

    /** A figure as it was given, and points to three places at most. */
    public @Nullable BigDecimal value(RowDetails.Measure measure, RowDetails.@Nullable Position position) {
        if (position == null) {
            return null;
        }
        return measure.kind() == RowDetails.Kind.FIGURE
                ? position.value().shown()
                : measure.kind() == RowDetails.Kind.SCORE && result != null
                        ? result.edition().scale().shown(position.value(), Scale.READ_PLACES)
                        : Decimals.trimmed(position.value().rounded(Scale.READ_PLACES, RoundingMode.HALF_UP));
    }
}
