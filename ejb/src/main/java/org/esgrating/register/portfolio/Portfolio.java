package org.esgrating.register.portfolio;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Shown;

/**
 * A portfolio on a day: one row for each position in the order given, and a breakdown for each methodology.
 *
 * @param qualified whether its live ratings have their qualifications; see {@link PortfolioService#qualify}
 */
public record Portfolio(
        LocalDate asOf,
        @Hidden List<PortfolioRow> rows,
        List<Breakdown> breakdowns,
        @Hidden boolean qualified) {

    public static final int MOST_QUALIFIED = 10_000;

    /** To be shown with a portfolio that is not {@link #qualified}. */
    public static final Text UNQUALIFIED = new Text(
            "Оговорки к уровням (неполные ответы, допущения, события) здесь не приведены. Их можно получить для портфеля, в котором не более 10 000 действующих и приостановленных рейтингов.",
            "What qualifies the grades (missing answers, assumptions, incidents) is not given here. It is available for a portfolio with at most 10,000 active and suspended ratings.");

    public Portfolio(LocalDate asOf, List<PortfolioRow> rows, List<Breakdown> breakdowns) {
        this(asOf, rows, breakdowns, false);
    }

    /** Whether it has few enough live ratings for {@link PortfolioService#qualify}. */
    public boolean canBeQualified() {
        return liveRatings().size() <= MOST_QUALIFIED;
    }

    /** Those that are active or suspended, each once. */
    List<PublishedRating> liveRatings() {
        return rows.stream()
                .flatMap(row -> row.ratings().stream())
                .filter(rating -> rating.state().isLive())
                .distinct()
                .toList();
    }

    /** The rows as a reply has them. Each is made when it is read, so that they are never all in memory twice. */
    @Shown
    public Iterable<AssessedPosition> positions() {
        return () ->
                rows.stream().map(row -> AssessedPosition.of(row, breakdowns)).iterator();
    }

    @Shown
    public Exposure total() {
        return rows.stream().map(row -> Exposure.of(row.position())).reduce(Exposure.NONE, Exposure::plus);
    }

    @Shown
    @Doc("How many rows give no exposure. They are counted, and add nothing to a sum.")
    public long withoutExposure() {
        return rows.stream().filter(row -> row.position().exposure() == null).count();
    }
}
