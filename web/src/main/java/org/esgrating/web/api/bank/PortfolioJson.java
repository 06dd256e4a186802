package org.esgrating.web.api.bank;

import java.util.List;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.portfolio.Borrower;
import org.esgrating.register.portfolio.Breakdown;
import org.esgrating.register.portfolio.Exposure;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.Position;
import org.esgrating.scoring.UserText;
import org.esgrating.web.api.entity.EntityJson;
import org.esgrating.web.api.rating.RatingJson;
import org.esgrating.web.api.reply.JsonOut;

/** Writes a portfolio. */
final class PortfolioJson {

    private PortfolioJson() {}

    static void portfolio(JsonOut out, Portfolio portfolio) {
        List<String> methodologies =
                portfolio.breakdowns().stream().map(Breakdown::methodology).toList();
        out.put("asOf", portfolio.asOf())
                .object("total", portfolio.total(), PortfolioJson::exposure)
                .put("withoutExposure", portfolio.withoutExposure())
                .objects("breakdowns", portfolio.breakdowns(), PortfolioJson::breakdown)
                .objects("positions", portfolio.rows(), (each, row) -> row(each, row, methodologies));
    }

    private static void breakdown(JsonOut out, Breakdown breakdown) {
        out.put("methodology", breakdown.methodology())
                .put("disclaimer", breakdown.disclaimer())
                .objects(
                        "grades",
                        breakdown.grades().entrySet(),
                        (each, grade) -> exposure(each.put("grade", grade.getKey()), grade.getValue()));
        breakdown.standings().forEach((standing, sum) -> out.object(standing.id(), sum, PortfolioJson::exposure));
    }

    private static void exposure(JsonOut out, Exposure exposure) {
        out.put("count", exposure.count()).put("exposure", exposure.amount());
    }

    private static void row(JsonOut out, PortfolioRow row, List<String> methodologies) {
        Position position = row.position();
        Borrower borrower = row.borrower();
        out.put("key", position.key())
                .put(position.scheme().id(), UserText.excerpt(position.identifier()))
                .put("exposure", position.exposure())
                .object("entity", borrower == null ? null : borrower.entity(), EntityJson::brief)
                .object("standing", each -> methodologies.forEach(id -> each.constant(id, row.standing(id))))
                .objects(
                        "ratings",
                        borrower == null ? List.<PublishedRating>of() : borrower.ratings(),
                        (each, rating) ->
                                RatingJson.state(each.put("methodology", rating.methodology()), rating.state()))
                .errors(row.fault() == null ? List.of() : List.of(row.fault()));
    }
}
