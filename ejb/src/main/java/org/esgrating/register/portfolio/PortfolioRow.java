package org.esgrating.register.portfolio;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.entity.EntityWarnings;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A position and what the register knows of it.
 *
 * @param borrower null if the identifier is not valid, or no entity has it
 * @param fault why the identifier is not valid, or gives no ratings
 */
public record PortfolioRow(
        Position position,
        @Nullable Borrower borrower,
        @Nullable Fault fault) {

    public List<PublishedRating> ratings() {
        return borrower == null ? List.of() : borrower.ratings();
    }

    public Standing standing(String methodology) {
        if (borrower == null) {
            return fault == null ? Standing.UNKNOWN : Standing.INVALID;
        }
        return borrower.under(methodology).map(Standing::of).orElse(Standing.UNRATED);
    }

    /** Null unless the rating is active. */
    public @Nullable String grade(String methodology) {
        return borrower == null
                ? null
                : borrower.under(methodology).map(RatingState::grade).orElse(null);
    }

    /** Null unless the rating is active or suspended, and the portfolio is {@link Portfolio#qualified}. */
    public @Nullable Qualifications qualifications(String methodology) {
        return ratings().stream()
                .filter(rating -> rating.methodology().equals(methodology))
                .findFirst()
                .map(PublishedRating::qualifications)
                .orElse(null);
    }

    /** The {@link #qualifications}, a sentence each. */
    public Stream<Text> notes(String methodology) {
        return Stream.ofNullable(qualifications(methodology)).flatMap(found -> found.notes().stream());
    }

    PortfolioRow replacing(UnaryOperator<PublishedRating> rating) {
        return borrower == null
                ? this
                : new PortfolioRow(
                        position,
                        new Borrower(
                                borrower.entity(),
                                borrower.asOf(),
                                ratings().stream().map(rating).toList(),
                                borrower.warnings()),
                        fault);
    }

    /** The borrower's warnings, less the one that is the row's fault. */
    public List<Warning> warnings() {
        return borrower == null || borrower.warnings().isEmpty()
                ? List.of()
                : borrower.warnings().stream()
                        .filter(each -> !each.code().equals(EntityWarnings.UNCONFIRMED))
                        .toList();
    }
}
