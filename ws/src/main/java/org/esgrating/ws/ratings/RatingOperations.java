package org.esgrating.ws.ratings;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.esgrating.register.action.Feed;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.listing.FeedFilter;
import org.esgrating.register.listing.FeedService;
import org.esgrating.register.listing.RatingFilter;
import org.esgrating.register.listing.RatingList;
import org.esgrating.register.listing.RatingListService;
import org.esgrating.register.listing.RatingScope;
import org.esgrating.register.listing.StatusFilter;
import org.esgrating.register.rating.ActionType;
import org.esgrating.request.Faults;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlAction;
import org.esgrating.ws.ratings.v1.XmlFindRatingsRequest;
import org.esgrating.ws.ratings.v1.XmlFindRatingsResponse;
import org.esgrating.ws.ratings.v1.XmlGetHistoryRequest;
import org.esgrating.ws.ratings.v1.XmlGetHistoryResponse;
import org.esgrating.ws.ratings.v1.XmlGetRatingRequest;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlListRatingsRequest;
import org.esgrating.ws.ratings.v1.XmlListRatingsResponse;
import org.esgrating.ws.ratings.v1.XmlRating;
import org.esgrating.ws.ratings.v1.XmlRatingScope;
import org.esgrating.ws.ratings.v1.XmlReadFeedRequest;
import org.esgrating.ws.ratings.v1.XmlReadFeedResponse;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** Published ratings, their histories and the feed. */
public interface RatingOperations extends Ratings {

    @Override
    default XmlRating getRating(XmlGetRatingRequest request) {
        return SoapCall.answer(call -> {
            LocalDate asOf = Xml.date("asOf", request.getAsOf(), call.faults());
            Instant knownAt = Fields.knownAt(request.getKnownAt(), call.faults());
            call.faults().check();
            return RatingMapper.XML.rating(
                    ratings().rating(request.getEntity(), request.getMethodology(), asOf, knownAt), call.language());
        });
    }

    @Override
    default XmlListRatingsResponse listRatings(XmlListRatingsRequest request) {
        return SoapCall.answer(call -> {
            XmlListRatingsResponse xml = new XmlListRatingsResponse();
            xml.getRating().addAll(RatingMapper.XML.ratings(ratings().ratings(request.getEntity()), call.language()));
            return xml;
        });
    }

    @Override
    default XmlGetHistoryResponse getHistory(XmlGetHistoryRequest request) {
        return SoapCall.answer(call -> {
            List<PublishedAction> history = ratings().history(request.getEntity(), request.getMethodology());
            XmlGetHistoryResponse xml = new XmlGetHistoryResponse();
            xml.getAction().addAll(RatingMapper.XML.actions(history, call.language()));
            return xml;
        });
    }

    @Override
    default XmlAction getAction(XmlIdRequest request) {
        return SoapCall.answer(call -> RatingMapper.XML.action(ratings().action(request.getId()), call.language()));
    }

    @Override
    default XmlReadFeedResponse readFeed(XmlReadFeedRequest request) {
        return SoapCall.answer(call -> {
            FeedFilter filter = new FeedFilter(
                    scope(request.getScope(), call.faults()),
                    Fields.constant("type", request.getType(), ActionType.values(), call.faults()),
                    Objects.requireNonNullElse(request.isWithEntities(), false));
            call.faults().check();
            Feed feed = SoapCall.bean(FeedService.class)
                    .feed(
                            filter,
                            Objects.requireNonNullElse(request.getAfter(), 0L),
                            request.getAfterHash(),
                            request.getLimit());
            return RatingMapper.XML.feed(feed, call.language());
        });
    }

    @Override
    default XmlFindRatingsResponse findRatings(XmlFindRatingsRequest request) {
        return SoapCall.answer(call -> {
            RatingFilter filter = new RatingFilter(
                    scope(request.getScope(), call.faults()),
                    Xml.date("asOf", request.getAsOf(), call.faults()),
                    Fields.constant("status", request.getStatus(), StatusFilter.values(), call.faults()),
                    request.getGrade(),
                    Xml.date("expiresBy", request.getExpiresBy(), call.faults()),
                    request.getWasGrade(),
                    Xml.date("wasOn", request.getWasOn(), call.faults()));
            call.faults().check();
            RatingList list =
                    SoapCall.bean(RatingListService.class).page(filter, request.getAfter(), request.getLimit());
            return RatingMapper.XML.list(list, call.language());
        });
    }

    private static RatingScope scope(@Nullable XmlRatingScope scope, Faults faults) {
        return scope == null
                ? RatingScope.ALL
                : new RatingScope(
                        scope.getMethodology(),
                        scope.getEntity(),
                        Fields.kind(scope.getKind(), faults),
                        scope.getIndustry(),
                        scope.getParent());
    }

    private static RatingService ratings() {
        return SoapCall.bean(RatingService.class);
    }
}
