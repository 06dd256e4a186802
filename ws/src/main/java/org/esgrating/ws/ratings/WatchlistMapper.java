package org.esgrating.ws.ratings;

import org.esgrating.register.rating.RatingState;
import org.esgrating.register.watchlist.Change;
import org.esgrating.register.watchlist.ChangeFeed;
import org.esgrating.register.watchlist.Watchlist;
import org.esgrating.register.webhook.Webhook;
import org.esgrating.scoring.Language;
import org.esgrating.ws.ratings.v1.XmlAddWebhookResponse;
import org.esgrating.ws.ratings.v1.XmlRatingChange;
import org.esgrating.ws.ratings.v1.XmlRatingState;
import org.esgrating.ws.ratings.v1.XmlReadWatchlistChangesResponse;
import org.esgrating.ws.ratings.v1.XmlWatchedChange;
import org.esgrating.ws.ratings.v1.XmlWatchlist;
import org.esgrating.ws.ratings.v1.XmlWebhook;
import org.esgrating.ws.soap.XmlMapping;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of watchlists and webhooks. */
@Mapper(config = XmlMapping.class)
interface WatchlistMapper {
    @SuppressWarnings("ClassInitializationDeadlock") // The generated class is reached only through this.
    WatchlistMapper XML = new WatchlistMapperImpl();

    XmlWatchlist watchlist(Watchlist watchlist);

    XmlWebhook webhook(Webhook webhook);

    XmlAddWebhookResponse added(Webhook.Added added);

    @Mapping(target = "change", source = "changes")
    XmlReadWatchlistChangesResponse feed(ChangeFeed feed, @Context Language language);

    @Mapping(target = "identifier", source = "identifiers")
    @Mapping(target = "key", source = "keys")
    @Mapping(target = "concerned.exposure", source = "concerned.amount")
    XmlWatchedChange change(Change change, @Context Language language);

    @Mapping(target = "coverage", source = "qualifications.coverage")
    @Mapping(target = "incident", source = "qualifications.incidents")
    @Mapping(target = "warning", source = "qualifications.warnings")
    XmlRatingChange rating(Change.RatingChange rating, @Context Language language);

    default @Nullable XmlRatingState state(@Nullable RatingState state) {
        return RatingMapper.XML.state(state);
    }
}
