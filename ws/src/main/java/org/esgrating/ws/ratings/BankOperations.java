package org.esgrating.ws.ratings;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.AssessedPosition;
import org.esgrating.register.portfolio.Borrower;
import org.esgrating.register.portfolio.Breakdown;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlAssessPortfolioRequest;
import org.esgrating.ws.ratings.v1.XmlAssessPortfolioResponse;
import org.esgrating.ws.ratings.v1.XmlAssessedPosition;
import org.esgrating.ws.ratings.v1.XmlLookUpRequest;
import org.esgrating.ws.ratings.v1.XmlLookUpResponse;
import org.esgrating.ws.ratings.v1.XmlPosition;
import org.esgrating.ws.ratings.v1.XmlPositionRating;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** One borrower's ratings, and a whole portfolio's. */
public interface BankOperations extends Ratings {

    @Override
    default XmlLookUpResponse lookUp(XmlLookUpRequest request) {
        return SoapCall.answer(call -> {
            Map.Entry<Scheme, String> identifier = only(Fields.identifiers(
                    request.getInn(), request.getOgrn(), request.getUnp(), request.getOktmo(), request.getLei()));
            LocalDate asOf = Xml.date("asOf", request.getAsOf(), call.faults());
            call.faults().check();
            Borrower borrower = SoapCall.bean(PortfolioService.class)
                    .lookUp(identifier.getKey(), identifier.getValue(), request.getMethodology(), asOf);
            return BankMapper.XML.borrower(
                    borrower,
                    RatingMapper.XML.ratings(borrower.ratings(), call.language()),
                    Boolean.TRUE.equals(request.isWithWarnings()) ? borrower.warnings() : List.of(),
                    call.language());
        });
    }

    @Override
    default XmlAssessPortfolioResponse assessPortfolio(XmlAssessPortfolioRequest request) {
        return SoapCall.answer(call -> {
            LocalDate asOf = Xml.date("asOf", request.getAsOf(), call.faults());
            List<Position> positions =
                    request.getPosition().stream().map(BankOperations::position).toList();
            Portfolio portfolio = call.faults()
                    .checkWith(() ->
                            SoapCall.bean(PortfolioService.class).assess(positions, request.getMethodology(), asOf));
            return portfolio(
                    qualified(portfolio, request.isWithQualifications()),
                    Boolean.TRUE.equals(request.isWithWarnings()),
                    call.language());
        });
    }

    static Portfolio qualified(Portfolio portfolio, @Nullable Boolean asked) {
        return Boolean.TRUE.equals(asked)
                ? SoapCall.bean(PortfolioService.class).qualify(portfolio)
                : portfolio;
    }

    static Position position(XmlPosition xml) {
        Map.Entry<Scheme, String> identifier =
                only(Fields.identifiers(xml.getInn(), xml.getOgrn(), xml.getUnp(), xml.getOktmo(), xml.getLei()));
        return new Position(xml.getKey(), identifier.getKey(), identifier.getValue(), xml.getExposure());
    }

    // The schema lets exactly one through.
    private static Map.Entry<Scheme, String> only(Map<Scheme, String> identifiers) {
        return identifiers.entrySet().iterator().next();
    }

    /** Makes each position's elements as they are written. The generated class has no setter for its list. */
    final class Streamed extends XmlAssessPortfolioResponse {
        Streamed(List<XmlAssessedPosition> positions) {
            position = positions;
        }
    }

    static XmlAssessPortfolioResponse portfolio(Portfolio portfolio, boolean withWarnings, Language language) {
        XmlAssessPortfolioResponse xml = new Streamed(Xml.lazily(
                portfolio.rows(),
                row -> BankMapper.XML.position(
                        AssessedPosition.of(row, portfolio.breakdowns()),
                        ratings(row, portfolio, language),
                        row.fault(),
                        withWarnings ? row.warnings() : List.of(),
                        language)));
        BankMapper.XML.sums(xml, portfolio, portfolio.total(), portfolio.withoutExposure(), language);
        return xml;
    }

    private static List<XmlPositionRating> ratings(PortfolioRow row, Portfolio portfolio, Language language) {
        Borrower borrower = row.borrower();
        return portfolio.breakdowns().stream()
                .map(Breakdown::methodology)
                .map(id -> BankMapper.XML.positionRating(
                        id,
                        row.standing(id),
                        borrower == null
                                ? null
                                : RatingMapper.XML.state(borrower.under(id).orElse(null)),
                        QualificationMapper.XML.part(row.qualifications(id), language)))
                .toList();
    }
}
