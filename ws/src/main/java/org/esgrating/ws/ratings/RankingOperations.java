package org.esgrating.ws.ratings;

import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.ws.common.v1.XmlRequest;
import org.esgrating.ws.ratings.v1.Ratings;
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
public interface RankingOperations extends Ratings {

    @Override
    default XmlListRankingsResponse listRankings(XmlRequest request) {
        return SoapCall.answer(call -> {
            XmlListRankingsResponse xml = new XmlListRankingsResponse();
            SoapCall.bean(PublishedRankingService.class)
                    .list()
                    .forEach(each -> xml.getRanking().add(ranking(each, call)));
            return xml;
        });
    }

    @Override
    default XmlRankingPage getRanking(XmlGetRankingRequest request) {
        return SoapCall.answer(call -> {
            RankingPage page = SoapCall.bean(PublishedRankingService.class)
                    .get(request.getMethodology(), request.getYear(), Fields.offset(request), request.getLimit());
            return RankingMapper.XML.page(page, call.language());
        });
    }

    @Override
    default XmlRanking proposeRanking(XmlProposeRankingRequest request) {
        return SoapCall.answer(call -> ranking(
                RankingDoor.of(request.getMethodology()).propose(cohort(request), request, call.faults()), call));
    }

    @Override
    default XmlRankingPage getRankingProposal(XmlGetRankingProposalRequest request) {
        return SoapCall.answer(call -> {
            RankingPage page = proposals().get(request.getId(), Fields.offset(request), request.getLimit());
            return RankingMapper.XML.page(page, call.language());
        });
    }

    @Override
    default XmlListRankingProposalsResponse listRankingProposals(XmlListRankingProposalsRequest request) {
        return SoapCall.answer(call -> {
            ProposalStatus status = Fields.status(request.getStatus(), call.faults());
            Slice<Ranking> found =
                    call.faults().checkWith(() -> proposals().list(status, Fields.offset(request), request.getLimit()));
            XmlListRankingProposalsResponse xml = new XmlListRankingProposalsResponse();
            found.items().forEach(each -> xml.getRanking().add(ranking(each, call)));
            xml.setTotal(found.total());
            return xml;
        });
    }

    @Override
    default XmlRanking approveRanking(XmlDecisionRequest request) {
        return SoapCall.answer(call ->
                ranking(proposals().approve(request.getId(), request.getReason(), request.getIdempotencyKey()), call));
    }

    @Override
    default XmlRanking rejectRanking(XmlDecisionRequest request) {
        return SoapCall.answer(call ->
                ranking(proposals().reject(request.getId(), request.getReason(), request.getIdempotencyKey()), call));
    }

    @Override
    default XmlRanking cancelRanking(XmlDecisionRequest request) {
        return SoapCall.answer(call ->
                ranking(proposals().cancel(request.getId(), request.getReason(), request.getIdempotencyKey()), call));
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
