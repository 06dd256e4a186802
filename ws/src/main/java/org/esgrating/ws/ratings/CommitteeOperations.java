package org.esgrating.ws.ratings;

import java.time.LocalDate;
import org.esgrating.register.action.ExpiryService;
import org.esgrating.register.worklist.Review;
import org.esgrating.register.worklist.ReviewService;
import org.esgrating.register.worklist.WorkList;
import org.esgrating.register.worklist.WorkListService;
import org.esgrating.scoring.Language;
import org.esgrating.ws.common.v1.XmlRequest;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlGetWorkListResponse;
import org.esgrating.ws.ratings.v1.XmlListReviewsRequest;
import org.esgrating.ws.ratings.v1.XmlListReviewsResponse;
import org.esgrating.ws.ratings.v1.XmlPageRequest;
import org.esgrating.ws.ratings.v1.XmlRecordExpiriesResponse;
import org.esgrating.ws.ratings.v1.XmlRecordReviewRequest;
import org.esgrating.ws.ratings.v1.XmlReview;
import org.esgrating.ws.ratings.v1.XmlWorkItem;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** The committee's work list, its reviews of methodologies, and expiries. */
public interface CommitteeOperations extends Ratings {

    @Override
    default XmlGetWorkListResponse getWorkList(XmlPageRequest request) {
        return SoapCall.answer(call -> {
            WorkList list = SoapCall.bean(WorkListService.class).workList(Fields.offset(request), request.getLimit());
            XmlGetWorkListResponse xml = new XmlGetWorkListResponse();
            list.proposals().items().forEach(each -> xml.getProposal().add(ProposalMapper.XML.proposal(each)));

            list.rankings()
                    .items()
                    .forEach(each -> xml.getRanking().add(RankingMapper.XML.ranking(each, call.language())));
            list.expiring().items().forEach(each -> xml.getExpiring().add(item(each, call.language())));
            list.watch().items().forEach(each -> xml.getWatch().add(item(each, call.language())));
            list.methodologies().forEach(each -> xml.getMethodology().add(ProposalMapper.XML.due(each)));
            xml.setProposalTotal(list.proposals().total());
            xml.setRankingTotal(list.rankings().total());
            xml.setExpiringTotal(list.expiring().total());
            xml.setWatchTotal(list.watch().total());
            return xml;
        });
    }

    @Override
    default XmlListReviewsResponse listReviews(XmlListReviewsRequest request) {
        return SoapCall.answer(call -> {
            XmlListReviewsResponse xml = new XmlListReviewsResponse();
            for (Review each : SoapCall.bean(ReviewService.class).reviews(request.getMethodology())) {
                xml.getReview().add(ProposalMapper.XML.review(each));
            }
            return xml;
        });
    }

    @Override
    default XmlReview recordReview(XmlRecordReviewRequest request) {
        return SoapCall.answer(call -> {
            LocalDate date = Xml.date("date", request.getDate(), call.faults());
            call.faults().check();
            return ProposalMapper.XML.review(SoapCall.bean(ReviewService.class)
                    .recordReview(
                            request.getMethodology(), date, request.getConclusion(), request.getIdempotencyKey()));
        });
    }

    @Override
    default XmlRecordExpiriesResponse recordExpiries(XmlRequest request) {
        return SoapCall.answer(call -> {
            XmlRecordExpiriesResponse xml = new XmlRecordExpiriesResponse();
            xml.setRecorded(SoapCall.bean(ExpiryService.class).recordDue());
            return xml;
        });
    }

    static XmlWorkItem item(WorkList.Item item, Language language) {
        XmlWorkItem xml = new XmlWorkItem();
        RatingMapper.XML.fill(xml, item.rating(), language);
        xml.setEntityName(item.subject().name());
        return xml;
    }
}
