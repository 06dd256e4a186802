package org.esgrating.ws.scoring;

import java.util.Objects;
import org.esgrating.ws.scoring.v1.XmlRankRequest;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.soap.SoapCall;

/** A trial ranking of a cohort. */
final class RankOperation {
    private RankOperation() {}

    static XmlRankResponse rank(XmlRankRequest xml, SoapCall call) {
        return RankingDoor.of(xml.getMethodology()).rank(xml, Objects.requireNonNullElse(xml.isTrace(), true), call);
    }
}
