package org.esgrating.ws.ratings;

import java.time.LocalDate;
import org.esgrating.register.action.ExpiryService;
import org.esgrating.register.worklist.Review;
import org.esgrating.register.worklist.ReviewDue;
import org.esgrating.register.worklist.ReviewService;
import org.esgrating.register.worklist.WorkList;
import org.esgrating.register.worklist.WorkListService;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlDeviatingQuarter;
import org.esgrating.ws.ratings.v1.XmlGetWorkListResponse;
import org.esgrating.ws.ratings.v1.XmlListReviewsRequest;
import org.esgrating.ws.ratings.v1.XmlListReviewsResponse;
import org.esgrating.ws.ratings.v1.XmlPageRequest;
import org.esgrating.ws.ratings.v1.XmlProposal;
import org.esgrating.ws.ratings.v1.XmlRecordExpiriesResponse;
import org.esgrating.ws.ratings.v1.XmlRecordReviewRequest;
import org.esgrating.ws.ratings.v1.XmlReview;
import org.esgrating.ws.ratings.v1.XmlReviewDue;
import org.esgrating.ws.ratings.v1.XmlWorkItem;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** The committee's list of work, its reviews of methodologies, and expiries. */
final class CommitteeOperations {

    private CommitteeOperations() {}

    static XmlGetWorkListResponse getWorkList(XmlPageRequest request, SoapCall call) {
        WorkList list = SoapCall.bean(WorkListService.class).workList(Fields.offset(request), request.getLimit());
        XmlGetWorkListResponse xml = new XmlGetWorkListResponse();
        list.proposals().items().forEach(each -> xml.getProposal().add(ProposalXml.proposal(new XmlProposal(), each)));

        list.rankings().items().forEach(each -> xml.getRanking().add(RankingMapper.XML.ranking(each, call.language())));
        list.expiring().items().forEach(each -> xml.getExpiring().add(item(each, call.language())));
        list.watch().items().forEach(each -> xml.getWatch().add(item(each, call.language())));
        list.methodologies().forEach(each -> xml.getMethodology().add(due(each)));
        xml.setProposalTotal(list.proposals().total());
        xml.setRankingTotal(list.rankings().total());
        xml.setExpiringTotal(list.expiring().total());
        xml.setWatchTotal(list.watch().total());
        return xml;
    }

    static XmlListReviewsResponse listReviews(XmlListReviewsRequest request) {
        XmlListReviewsResponse xml = new XmlListReviewsResponse();
        for (Review each : SoapCall.bean(ReviewService.class).reviews(request.getMethodology())) {
            xml.getReview().add(review(each));
        }
        return xml;
    }

    static XmlReview recordReview(XmlRecordReviewRequest request, SoapCall call) {
        LocalDate date = Xml.date("date", request.getDate(), call.faults());
        call.faults().check();
        return review(SoapCall.bean(ReviewService.class)
                .recordReview(request.getMethodology(), date, request.getConclusion(), request.getIdempotencyKey()));
    }

    static XmlRecordExpiriesResponse recordExpiries() {
        XmlRecordExpiriesResponse xml = new XmlRecordExpiriesResponse();
        xml.setRecorded(SoapCall.bean(ExpiryService.class).recordDue());
        return xml;
    }

    static XmlWorkItem item(WorkList.Item item, Language language) {
        XmlWorkItem xml = new XmlWorkItem();
        RatingMapper.XML.fill(xml, item.rating(), language);
        xml.setEntityName(item.subject().name());
        return xml;
    }

    private static XmlReviewDue due(ReviewDue due) {
        XmlReviewDue xml = new XmlReviewDue();
        xml.setMethodology(due.methodology());
        xml.setLastReviewed(Xml.date(due.lastReviewed()));
        xml.setOverdue(due.overdue());
        for (ReviewDue.Quarter each : due.quarters()) {
            XmlDeviatingQuarter quarter = new XmlDeviatingQuarter();
            quarter.setStart(Xml.date(each.start()));
            quarter.setDeviations(each.deviations());
            xml.getQuarter().add(quarter);
        }
        return xml;
    }

    private static XmlReview review(Review review) {
        XmlReview xml = new XmlReview();
        xml.setId(review.id());
        xml.setMethodology(review.methodology());
        xml.setDate(Xml.date(review.date()));
        xml.setConclusion(review.conclusion());
        xml.setReviewer(review.reviewer());
        xml.setRecordedAt(Xml.dateTime(review.recordedAt()));
        return xml;
    }
}
