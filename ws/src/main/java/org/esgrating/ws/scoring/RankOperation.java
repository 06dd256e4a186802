package org.esgrating.ws.scoring;

import java.util.Objects;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.request.Faults;
import org.esgrating.ws.scoring.v1.XmlRankRequest;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.soap.SoapCall;

/** A trial ranking of a cohort. */
final class RankOperation {
    private RankOperation() {}

    static XmlRankResponse rank(XmlRankRequest xml, SoapCall call) {
        return RankingDoor.of(xml.getMethodology()).rank(xml, Objects.requireNonNullElse(xml.isTrace(), true), call);
}}