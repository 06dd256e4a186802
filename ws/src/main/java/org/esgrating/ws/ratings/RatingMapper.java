package org.esgrating.ws.ratings;

import org.esgrating.register.action.Feed;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlAction;
import org.esgrating.ws.ratings.v1.XmlRatingState;
import org.esgrating.ws.ratings.v1.XmlReadFeedResponse;
import org.esgrating.ws.soap.XmlMapping;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of what is published: ratings and actions. */
@Mapper(config = XmlMapping.class)
interface RatingMapper {

    RatingMapper XML = new RatingMapperImpl();

    @Mapping(target = "grade", expression = "java(state.grade())")
    @Nullable
    XmlRatingState state(@Nullable RatingState state);

    @Mapping(target = "entity", source = "entityId")
    @Mapping(target = "deviation", source = "deviation.description")
    @Mapping(target = "deviationReason", source = "deviation.reason")
    @Mapping(target = "replaces", source = "correction.replaces")
    @Mapping(target = "correctedTo", source = "correction.correctedTo")
    @Mapping(target = "correctionReason", source = "correction.reason")
    @Mapping(target = ".", source = "signatures")
    XmlAction action(PublishedAction action, @Context Language language);

    @Mapping(target = "action", source = "actions")
    XmlReadFeedResponse feed(Feed feed, @Context Language language);
}
