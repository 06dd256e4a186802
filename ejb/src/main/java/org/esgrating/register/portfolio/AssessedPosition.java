package org.esgrating.register.portfolio;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.Warning;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.jspecify.annotations.Nullable;

@Doc("A position as it was given, with what the register knows of it.")
public record AssessedPosition(
        @Nullable String key,
        @Inline @OmitNull Map<Scheme, String> identifier,
        @Nullable BigDecimal exposure,
        Entities.@Nullable Brief entity,
        @Doc("By methodology.") Map<String, Standing> standing,
        List<PositionRating> ratings,

        @Doc("Why the identifier is not valid, or gives no ratings.")
        List<Fault> errors,

        @Doc("Whose ratings it gives, if that is not plain.") @OmitNull @Nullable
        List<Warning> warnings) {

    @Doc("A live rating has coverage, incidents and warnings only where the request has withQualifications.")
    public record PositionRating(
            String methodology,
            @Inline RatingState state,
            @Inline @OmitNull @Nullable Qualifications qualifications) {}

    public static AssessedPosition of(PortfolioRow row, List<Breakdown> breakdowns) {
        Position position = row.position();
        Borrower borrower = row.borrower();
        Map<String, Standing> standing = new LinkedHashMap<>();
        breakdowns.forEach(each -> standing.put(each.methodology(), row.standing(each.methodology())));
        return new AssessedPosition(
                position.key(),
                Map.of(position.scheme(), UserText.excerpt(position.identifier())),
                position.exposure(),
                borrower == null ? null : borrower.entity(),
                standing,
                row.ratings().stream()
                        .map(rating ->
                                new PositionRating(rating.methodology(), rating.state(), rating.qualifications()))
                        .toList(),
                Stream.ofNullable(row.fault()).toList(),
                row.warnings().isEmpty() ? null : row.warnings());
    }
}
