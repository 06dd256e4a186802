package org.esgrating.ws.ratings;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.Borrower;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.ws.ratings.v1.XmlAssessPortfolioRequest;
import org.esgrating.ws.ratings.v1.XmlAssessPortfolioResponse;
import org.esgrating.ws.ratings.v1.XmlLookUpRequest;
import org.esgrating.ws.ratings.v1.XmlLookUpResponse;
import org.esgrating.ws.ratings.v1.XmlPosition;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** One borrower's ratings, and a whole portfolio's. */
final class BankOperations {

    private BankOperations() {}

    static XmlLookUpResponse lookUp(XmlLookUpRequest request, SoapCall call) {
        Map.Entry<Scheme, String> identifier = only(Fields.identifiers(
                request.getInn(), request.getOgrn(), request.getUnp(), request.getOktmo(), request.getLei()));
        LocalDate asOf = Xml.date("asOf", request.getAsOf(), call.faults());
        call.faults().check();
        Borrower borrower = SoapCall.bean(PortfolioService.class)
                .lookUp(identifier.getKey(), identifier.getValue(), request.getMethodology(), asOf);
        XmlLookUpResponse xml = new XmlLookUpResponse();
        xml.setAsOf(Xml.date(borrower.asOf()));
        xml.setEntity(EntityOperations.brief(borrower.entity()));
        borrower.ratings().forEach(rating -> xml.getRating().add(RatingXml.withDisclaimer(rating, call.language())));
        return xml;
    }

    static XmlAssessPortfolioResponse assessPortfolio(XmlAssessPortfolioRequest request, SoapCall call) {
        LocalDate asOf = Xml.date("asOf", request.getAsOf(), call.faults());
        List<Position> positions =
                request.getPosition().stream().map(BankOperations::position).toList();
        Portfolio portfolio = call.faults()
                .checkWith(
                        () -> SoapCall.bean(PortfolioService.class).assess(positions, request.getMethodology(), asOf));
        return new PortfolioXml(portfolio, call.language()).write();
    }

    private static Position position(XmlPosition xml) {
        Map.Entry<Scheme, String> identifier =
                only(Fields.identifiers(xml.getInn(), xml.getOgrn(), xml.getUnp(), xml.getOktmo(), xml.getLei()));
        return new Position(xml.getKey(), identifier.getKey(), identifier.getValue(), xml.getExposure());
    }

    // The schema lets exactly one through.
    private static Map.Entry<Scheme, String> only(Map<Scheme, String> identifiers) {
        return identifiers.entrySet().iterator().next();
    }
}
