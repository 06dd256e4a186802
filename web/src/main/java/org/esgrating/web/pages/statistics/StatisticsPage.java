package org.esgrating.web.pages.statistics;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Objects;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.statistics.Distribution;
import org.esgrating.register.statistics.StatisticsService;
import org.esgrating.register.statistics.Transitions;
import org.esgrating.scoring.Rational;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.register.Terms;
import org.esgrating.web.pages.shell.Formats;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** {@code /statistics?methodology=&kind=&from=&to=&withdrawn=without}. The distribution is that of the last day. */
@Named
@RequestScoped
public class StatisticsPage {

    @Inject
    StatisticsService statistics;

    @Inject
    Terms terms;

    @Inject
    Catalog catalog;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Formats formats;

    @Inject
    Notices notices;

    private @Nullable Distribution distribution;
    private @Nullable Transitions transitions;

    public void prepare() {
        notices.attempt(() -> {
            EntityKind kind = query.choice("kind", EntityKind.values());
            distribution = statistics.distribution(getMethodology(), query.date("to"), kind);
            LocalDate to = distribution.asOf();
            // The database knows no year 0.
            LocalDate yearBefore = to.getYear() > 1 ? to.minusYears(1) : to;
            LocalDate from = Objects.requireNonNullElse(query.date("from"), yearBefore);
            transitions = statistics.transitions(getMethodology(), from, to, kind);
        });
    }

    public String getMethodology() {
        return Objects.requireNonNullElseGet(
                parameters.optional("methodology"),
                () -> terms.getScorecards().get(0).id());
    }

    public boolean isWithSuspended() {
        return catalog.scorecard(getMethodology()).edition(null).lifecycle().suspension();
    }

    public boolean isWithWithdrawn() {
        return !parameters.text("withdrawn").equals("without");
    }

    public @Nullable Distribution getDistribution() {
        return distribution;
    }

    public @Nullable Transitions getTransitions() {
        return transitions;
    }

    /** The count that the longest bar stands for. */
    public long getLongest() {
        return distribution == null
                ? 1
                : distribution.grades().values().stream().reduce(1L, Math::max);
    }

    public String percent(@Nullable Rational share) {
        return formats.fixed(share == null ? null : share.times(Rational.HUNDRED), 1);
    }

    /** A cell's share of its row, with or without the withdrawn as chosen. */
    public String share(Transitions.Row row, long count) {
        return percent(isWithWithdrawn() ? row.share(count) : row.shareWithoutWithdrawn(count));
    }

    /** The address of the ratings that a count of the distribution stands for. Only the active have a grade. */
    public String listOf(String status, String grade) {
        return "/register/ratings?methodology=" + encoded(getMethodology()) + "&kind="
                + encoded(parameters.text("kind")) + "&asOf="
                + requireNonNull(distribution).asOf() + "&status=" + status + "&grade=" + encoded(grade);
    }

    /** The same for a cell of the matrix. */
    public String listOfCell(Transitions.Row row, String status, String grade) {
        return listOf(status, grade) + "&wasGrade=" + encoded(row.grade()) + "&wasOn="
                + requireNonNull(transitions).from();
    }

    private static String encoded(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8);
    }

    public long total(Transitions.Row row) {
        return isWithWithdrawn() ? row.total() : row.total() - row.withdrawn();
    }
}
