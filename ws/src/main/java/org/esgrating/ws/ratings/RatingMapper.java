package org.esgrating.ws.ratings;

import java.util.List;
import org.esgrating.register.action.Feed;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.entity.PublishedEntity;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.listing.ListedRating;
import org.esgrating.register.listing.RatingList;
import org.esgrating.register.rating.Outcome;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlAction;
import org.esgrating.ws.ratings.v1.XmlFindRatingsResponse;
import org.esgrating.ws.ratings.v1.XmlListedRating;
import org.esgrating.ws.ratings.v1.XmlOutcome;
import org.esgrating.ws.ratings.v1.XmlPublishedEntity;
import org.esgrating.ws.ratings.v1.XmlRating;
import org.esgrating.ws.ratings.v1.XmlRatingState;
import org.esgrating.ws.ratings.v1.XmlReadFeedResponse;
import org.esgrating.ws.soap.XmlMapping;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Context;
import org.mapstruct.InheritConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;
import org.mapstruct.Named;

/** Fills the XML classes of what is published: ratings and actions. */
@Mapper(config = XmlMapping.class, imports = Scheme.class)
interface RatingMapper {

    @SuppressWarnings("ClassInitializationDeadlock") // The generated class is reached only through this.
    RatingMapper XML = new RatingMapperImpl();

    /** The elements of an action, for a method with a parameter or a property named {@code action}. */
    @Mapping(target = ".", source = "action")
    @Mapping(target = "entity", source = "action.entityId")
    @Mapping(target = "deviation", source = "action.deviation.description")
    @Mapping(target = "deviationReason", source = "action.deviation.reason")
    @Mapping(target = "replaces", source = "action.correction.replaces")
    @Mapping(target = "correctedTo", source = "action.correction.correctedTo")
    @Mapping(target = "correctionReason", source = "action.correction.reason")
    @Mapping(target = ".", source = "action.signatures")
    @interface ActionElements {}

    @Mapping(target = "grade", source = "state")
    @Nullable
    XmlRatingState state(@Nullable RatingState state);

    @Mapping(target = ".", source = "outcome.state")
    @Mapping(target = "grade", source = "outcome.state")
    @Nullable
    XmlOutcome outcome(@Nullable Outcome outcome);

    @Named("rating")
    @Mapping(target = ".", source = "state")
    @Mapping(target = "grade", source = "state")
    @Mapping(target = "entity", source = "entityId")
    void fill(@MappingTarget XmlRating xml, PublishedRating rating, @Context Language language);

    @InheritConfiguration(name = "fill")
    XmlRating rating(PublishedRating rating, @Context Language language);

    @ActionElements
    XmlAction action(PublishedAction action, @Context Language language);

    List<XmlRating> ratings(List<PublishedRating> ratings, @Context Language language);

    List<XmlAction> actions(List<PublishedAction> actions, @Context Language language);

    @Mapping(target = "action", source = "actions")
    @Mapping(target = "entity", source = "entities")
    XmlReadFeedResponse feed(Feed feed, @Context Language language);

    @Mapping(target = "rating", source = "ratings")
    XmlFindRatingsResponse list(RatingList list, @Context Language language);

    @Mapping(target = ".", source = "state")
    @Mapping(target = "grade", source = "state")
    @Mapping(target = "coverage", source = "qualifications.coverage")
    @Mapping(target = "incident", source = "qualifications.incidents")
    @Mapping(target = "warning", source = "qualifications.warnings")
    XmlListedRating listed(ListedRating rating, @Context Language language);

    @Mapping(target = "parent", source = "parentId")
    @Mapping(target = "inn", expression = "java(entity.identifiers().get(Scheme.INN))")
    @Mapping(target = "ogrn", expression = "java(entity.identifiers().get(Scheme.OGRN))")
    @Mapping(target = "unp", expression = "java(entity.identifiers().get(Scheme.UNP))")
    @Mapping(target = "oktmo", expression = "java(entity.identifiers().get(Scheme.OKTMO))")
    @Mapping(target = "lei", expression = "java(entity.identifiers().get(Scheme.LEI))")
    XmlPublishedEntity entity(PublishedEntity entity);

    default @Nullable String grade(RatingState state) {
        return state.grade();
    }
}
