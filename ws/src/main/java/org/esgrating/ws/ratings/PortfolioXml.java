package org.esgrating.ws.ratings;

import java.util.List;
import java.util.function.Consumer;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.Borrower;
import org.esgrating.register.portfolio.Breakdown;
import org.esgrating.register.portfolio.Exposure;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.portfolio.Standing;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.UserText;
import org.esgrating.ws.ratings.v1.XmlAssessPortfolioResponse;
import org.esgrating.ws.ratings.v1.XmlAssessedPosition;
import org.esgrating.ws.ratings.v1.XmlBreakdown;
import org.esgrating.ws.ratings.v1.XmlExposure;
import org.esgrating.ws.ratings.v1.XmlGradeExposure;
import org.esgrating.ws.ratings.v1.XmlPosition;
import org.esgrating.ws.ratings.v1.XmlPositionRating;
import org.esgrating.ws.soap.Xml;

/** A portfolio, in one language. */
record PortfolioXml(Portfolio portfolio, Language language) {

    XmlAssessPortfolioResponse write() {
        XmlAssessPortfolioResponse xml = new Streamed(Xml.lazily(portfolio.rows(), this::row));
        xml.setAsOf(Xml.date(portfolio.asOf()));
        xml.setTotal(exposure(new XmlExposure(), portfolio.total()));
        xml.setWithoutExposure(portfolio.withoutExposure());
        portfolio.breakdowns().forEach(each -> xml.getBreakdown().add(breakdown(each)));
        return xml;
    }

    private XmlBreakdown breakdown(Breakdown breakdown) {
        XmlBreakdown xml = new XmlBreakdown();
        xml.setMethodology(breakdown.methodology());
        xml.setDisclaimer(breakdown.disclaimer().in(language));
        breakdown.grades().forEach((grade, sum) -> {
            XmlGradeExposure ofGrade = exposure(new XmlGradeExposure(), sum);
            ofGrade.setGrade(grade);
            xml.getGrade().add(ofGrade);
        });
        breakdown
                .standings()
                .forEach((standing, sum) -> setter(xml, standing).accept(exposure(new XmlExposure(), sum)));
        return xml;
    }

    private XmlAssessedPosition row(PortfolioRow row) {
        Position position = row.position();
        Borrower borrower = row.borrower();
        Fault fault = row.fault();
        XmlAssessedPosition xml = new XmlAssessedPosition();
        xml.setKey(position.key());
        setter(xml, position.scheme()).accept(UserText.excerpt(position.identifier()));
        xml.setExposure(position.exposure());
        xml.setEntity(borrower == null ? null : EntityOperations.brief(borrower.entity()));
        for (Breakdown each : portfolio.breakdowns()) {
            XmlPositionRating rating = new XmlPositionRating();
            rating.setMethodology(each.methodology());
            rating.setStanding(row.standing(each.methodology()).id());
            rating.setState(
                    borrower == null
                            ? null
                            : RatingXml.state(borrower.under(each.methodology()).orElse(null)));
            xml.getRating().add(rating);
        }
        xml.setError(fault == null ? null : Xml.error(fault, language));
        return xml;
    }

    private static <X extends XmlExposure> X exposure(X xml, Exposure exposure) {
        xml.setCount(exposure.count());
        xml.setExposure(exposure.amount());
        return xml;
    }

    private static Consumer<XmlExposure> setter(XmlBreakdown xml, Standing standing) {
        return switch (standing) {
            case RATED -> xml::setRated;
            case SUSPENDED -> xml::setSuspended;
            case EXPIRED -> xml::setExpired;
            case WITHDRAWN -> xml::setWithdrawn;
            case UNRATED -> xml::setUnrated;
            case UNKNOWN -> xml::setUnknown;
            case INVALID -> xml::setInvalid;
        };
    }

    private static Consumer<String> setter(XmlPosition xml, Scheme scheme) {
        return switch (scheme) {
            case INN -> xml::setInn;
            case OGRN -> xml::setOgrn;
            case UNP -> xml::setUnp;
            case OKTMO -> xml::setOktmo;
            case LEI -> xml::setLei;
        };
    }

    /** The generated class has no setter for its list. */
    private static final class Streamed extends XmlAssessPortfolioResponse {
        Streamed(List<XmlAssessedPosition> positions) {
            position = positions;
        }
    }
}
