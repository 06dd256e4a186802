package org.esgrating.register.portfolio;

import java.time.LocalDate;
import java.util.List;

/** A portfolio on a day: one row for each position in the order given, and a breakdown for each methodology. */
public record Portfolio(LocalDate asOf, List<PortfolioRow> rows, List<Breakdown> breakdowns) {

    public Exposure total() {
        return rows.stream().map(row -> Exposure.of(row.position())).reduce(Exposure.NONE, Exposure::plus);
    }

    /** How many rows give no exposure. They are counted, and add nothing to a sum. */
    public long withoutExposure() {
        return rows.stream().filter(row -> row.position().exposure() == null).count();
    }
}
