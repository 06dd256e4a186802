package org.esgrating.ws.scoring;

import org.esgrating.methodology.forbes.ForbesRanking;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.request.Faults;
import org.esgrating.ws.ratings.v1.XmlProposeRankingRequest;
import org.esgrating.ws.scoring.v1.XmlRankRequest;
import org.esgrating.ws.scoring.v1.XmlRankResponse;
import org.esgrating.ws.soap.SoapCall;

/** Forbes cohorts over SOAP. */
final class ForbesDoor implements RankingDoor {

    @Override
    public XmlRankResponse rank(XmlRankRequest cohort, boolean withTrace, SoapCall call) {
        ForbesRequest request = CohortXml.forbes(cohort, call.faults());
        ForbesRanking ranking =
                call.faults().checkWith(() -> SoapCall.bean(ForbesService.class).rank(request, withTrace));
        XmlRankResponse xml = RankMapper.response(
                ranking.methodology(),
                ranking.results(),
                result -> RankMapper.XML.forbes(result, Boolean.TRUE.equals(cohort.isCoverage()), call.language()),
                call.language());

        return xml;
    }

    @Override
    public Ranking propose(XmlRankRequest cohort, XmlProposeRankingRequest proposal, Faults faults) {
        ForbesRequest request = CohortXml.forbes(cohort, faults);
        faults.check();
        return SoapCall.bean(RankingProposalService.class)
                .proposeForbes(proposal.getYear(), request, proposal.getReason(), proposal.getIdempotencyKey());
    }
}
