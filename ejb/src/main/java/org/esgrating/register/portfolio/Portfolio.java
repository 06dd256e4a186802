package org.esgrating.register.portfolio;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Shown;

/** A portfolio on a day: one row for each position in the order given, and a breakdown for each methodology. */
public record Portfolio(LocalDate asOf, @Hidden List<PortfolioRow> rows, List<Breakdown> breakdowns) {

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
