package org.esgrating.ws.ratings;

import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.ws.ratings.v1.XmlDecisionRequest;
import org.esgrating.ws.ratings.v1.XmlGetRankingProposalRequest;
import org.esgrating.ws.ratings.v1.XmlGetRankingRequest;
import org.esgrating.ws.ratings.v1.XmlListRankingProposalsRequest;
import org.esgrating.ws.ratings.v1.XmlListRankingProposalsResponse;
import org.esgrating.ws.ratings.v1.XmlListRankingsResponse;
import org.esgrating.ws.ratings.v1.XmlProposeRankingRequest;
import org.esgrating.ws.ratings.v1.XmlRanking;
import org.esgrating.ws.ratings.v1.XmlRankingPage;
import org.esgrating.ws.scoring.RankingDoor;
import org.esgrating.ws.scoring.v1.XmlRankRequest;
import org.esgrating.ws.soap.SoapCall;

/** The yearly rankings: their proposal and publication. */
final class RankingOperations {

    private RankingOperations() {}

    static XmlListRankingsResponse listRankings(SoapCall call) {
        XmlListRankingsResponse xml = new XmlListRankingsResponse();
        SoapCall.bean(PublishedRankingService.class)
                .list()
                .forEach(each -> xml.getRanking().add(ranking(each, call)));
        return xml;
    }

    static XmlRankingPage getRanking(XmlGetRankingRequest request, SoapCall call) {
        RankingPage page = SoapCall.bean(PublishedRankingService.class)
                .get(request.getMethodology(), request.getYear(), Fields.offset(request), request.getLimit());
        return RankingMapper.XML.page(page, call.language());
    }

    static XmlRanking proposeRanking(XmlProposeRankingRequest request, SoapCall call) {
        return ranking(RankingDoor.of(request.getMethodology()).propose(cohort(request), request, call.faults()), call);
    }

    static XmlRankingPage getRankingProposal(XmlGetRankingProposalRequest request, SoapCall call) {
        RankingPage page = proposals().get(request.getId(), Fields.offset(request), request.getLimit());
        return RankingMapper.XML.page(page, call.language());
    }

    static XmlListRankingProposalsResponse listRankingProposals(XmlListRankingProposalsRequest request, SoapCall call) {
        ProposalStatus status = Fields.status(request.getStatus(), call.faults());
        Slice<Ranking> found =
                call.faults().checkWith(() -> proposals().list(status, Fields.offset(request), request.getLimit()));
        XmlListRankingProposalsResponse xml = new XmlListRankingProposalsResponse();
        found.items().forEach(each -> xml.getRanking().add(ranking(each, call)));
        xml.setTotal(found.total());
        return xml;
    }

    static XmlRanking approveRanking(XmlDecisionRequest request, SoapCall call) {
        return ranking(proposals().approve(request.getId(), request.getReason(), request.getIdempotencyKey()), call);
    }

    static XmlRanking rejectRanking(XmlDecisionRequest request, SoapCall call) {
        return ranking(proposals().reject(request.getId(), request.getReason(), request.getIdempotencyKey()), call);
    }

    static XmlRanking cancelRanking(XmlDecisionRequest request, SoapCall call) {
        return ranking(proposals().cancel(request.getId(), request.getReason(), request.getIdempotencyKey()), call);
    }

    /** The same cohort as a trial ranking's request, so that one reader serves both. */
    private static XmlRankRequest cohort(XmlProposeRankingRequest request) {
        XmlRankRequest cohort = new XmlRankRequest();
        cohort.getParticipant().addAll(request.getParticipant());
        cohort.getJuror().addAll(request.getJuror());
        cohort.setBase(request.getBase());
        cohort.getSource().addAll(request.getSource());
        cohort.getResult().addAll(request.getResult());
        cohort.getAlias().addAll(request.getAlias());
        return cohort;
    }

    private static XmlRanking ranking(Ranking ranking, SoapCall call) {
        return RankingMapper.XML.ranking(ranking, call.language());
    }

    private static RankingProposalService proposals() {
        return SoapCall.bean(RankingProposalService.class);
    }
}
