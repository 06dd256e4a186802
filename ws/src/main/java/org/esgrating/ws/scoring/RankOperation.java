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
        Catalog catalog = SoapCall.bean(Catalog.class);
        RankingService service = catalog.service(xml.getMethodology(), RankingService.class);
        Faults faults = call.faults();
        boolean withTrace = Objects.requireNonNullElse(xml.isTrace(), true);
        if (service instanceof ForbesService forbes) {
            ForbesRequest request = CohortXml.forbes(xml, faults);
            return new ForbesXml(call.language(), Boolean.TRUE.equals(xml.isCoverage()))
                    .ranking(faults.checkWith(() -> forbes.rank(request, withTrace)));
        }
        InfragreenService infragreen = catalog.service(xml.getMethodology(), InfragreenService.class);
        InfragreenRequest request = CohortXml.infragreen(xml, faults);
        return new InfragreenXml(call.language()).ranking(faults.checkWith(() -> infragreen.rank(request, withTrace)));
    }
}
