package org.esgrating.register.overview;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * A rating's E, S, G and factors against its peers', and against its own last review.
 *
 * @param industry null if the peers are of all industries
 * @param peers how many were compared
 * @param previous the day of the assessment before this one; null if there is none under the same profile
 */
public record PeerComparison(
        @Nullable String industry, int peers, @Nullable LocalDate previous, List<Row> rows) {

    /**
     * A component, or one of the factors that follow it.
     *
     * @param value null where it does not apply
     */
    public record Row(
            Text label,
            boolean component,
            @Nullable Rational value,
            @Nullable Rational change,
            @Nullable Quartiles quartiles) {}
}
