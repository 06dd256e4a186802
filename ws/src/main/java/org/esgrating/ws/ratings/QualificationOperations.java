package org.esgrating.ws.ratings;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlGetQualificationsRequest;
import org.esgrating.ws.ratings.v1.XmlGetQualificationsResponse;
import org.esgrating.ws.ratings.v1.XmlRatingOnDay;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** What qualifies a grade. It has an operation of its own, since the released replies can take no new element. */
public interface QualificationOperations extends Ratings {

    @Override
    default XmlGetQualificationsResponse getQualifications(XmlGetQualificationsRequest request) {
        return SoapCall.answer(call -> QualificationMapper.XML.qualifications(find(request, call), call.language()));
    }

    private static Qualifications find(XmlGetQualificationsRequest request, SoapCall call) {
        if (request.getProposal() != null) {
            return SoapCall.bean(ProposalService.class)
                    .get(request.getProposal())
                    .proposal()
                    .qualifications();
        }
        RatingService ratings = SoapCall.bean(RatingService.class);
        if (request.getAction() != null) {
            return ratings.action(request.getAction()).qualifications();
        }
        XmlRatingOnDay rating = request.getRating();
        LocalDate asOf = Xml.date("asOf", rating.getAsOf(), call.faults());
        Instant knownAt = Fields.knownAt(rating.getKnownAt(), call.faults());
        call.faults().check();
        return requireNonNull(ratings.rating(rating.getEntity(), rating.getMethodology(), asOf, knownAt)
                .qualifications());
    }
}
