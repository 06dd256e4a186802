package org.esgrating.ws.scoring;

import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.request.Faults;
import org.esgrating.ws.ratings.v1.XmlProposeRankingRequest;
import org.esgrating.ws.scoring.v1.XmlRankRequest;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.soap.SoapCall;

/** INFRAGREEN cohorts over SOAP. */
final class InfragreenDoor implements RankingDoor {

    @Override
    public XmlRankResponse rank(XmlRankRequest cohort, boolean withTrace, SoapCall call) {
        InfragreenRequest request = CohortXml.infragreen(cohort, call.faults());
        InfragreenRanking ranking = call.faults()
                .checkWith(() -> SoapCall.bean(InfragreenService.class).rank(request, withTrace));
        XmlRankResponse xml = RankMapper.response(
                ranking.methodology(),
                ranking.results(),
                result -> RankMapper.XML.infragreen(result, call.language()),
                call.language());
        RankMapper.XML.remarks(xml, ranking, call.language());
        return xml;
    }

    @Override
    public Ranking propose(XmlRankRequest cohort, XmlProposeRankingRequest proposal, Faults faults) {
        InfragreenRequest request = CohortXml.infragreen(cohort, faults);
        faults.check();
        return SoapCall.bean(RankingProposalService.class)
                .proposeInfragreen(proposal.getYear(), request, proposal.getReason(), proposal.getIdempotencyKey());
    }
}
