package org.esgrating.ws.scoring;

import java.util.Map;
import java.util.Objects;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.request.Faults;
import org.esgrating.ws.ratings.v1.XmlProposeRankingRequest;
import org.esgrating.ws.scoring.v1.XmlRankRequest;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.soap.SoapCall;

/** What SOAP knows of one ranking methodology: the elements of its cohort and of its result. */
public interface RankingDoor {

    /** By the methodology's id. */
    Map<String, RankingDoor> ALL = Map.of("forbes", new ForbesDoor(), "infragreen", new InfragreenDoor());

    /** Refuses a methodology that is unknown, or does not rank. */
    static RankingDoor of(String methodology) {
        SoapCall.bean(Catalog.class).service(methodology, RankingService.class);
        return Objects.requireNonNull(ALL.get(methodology));
    }

    XmlRankResponse rank(XmlRankRequest cohort, boolean withTrace, SoapCall call);

    Ranking propose(XmlRankRequest cohort, XmlProposeRankingRequest proposal, Faults faults);
}
