package org.esgrating.register.listing;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.esgrating.access.Roles;
import org.esgrating.journal.Chain;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.Feed;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.Publisher;
import org.esgrating.register.entity.PublishedEntities;
import org.esgrating.register.rating.Coded;
import org.esgrating.storage.Conditions;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** The feed of actions, for a reader that wants only some of them, or their entities too. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
public class FeedService {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Publisher publisher;

    @Inject
    PublishedEntities entities;

    @Inject
    Catalog catalog;

    /** As {@link org.esgrating.register.action.RatingService#feed(long, String, Integer)}, with a filter. */
    public Feed feed(FeedFilter filter, long after, @Nullable String afterHash, @Nullable Integer limit) {
        Chain.ACTIONS.requireUnchanged(em, after, afterHash);
        int size = Limits.pageSize("after", after, limit);
        filter.scope().check(catalog);
        Conditions wanted = filter.scope()
                .conditions()
                .and("r.id > cast(? as bigint)", after)
                .and("r.type = ?", Coded.idOf(filter.type()));
        String sql = "select r.id from rating_action r left join entity e on e.id = r.entity_id where " + wanted.sql()
                + " order by r.id limit " + size;
        List<PublishedAction> actions =
                publisher.withIds(Sql.rows(em, sql, wanted.parameters().toArray()).stream()
                        .map(row -> row.number("id"))
                        .toList());
        List<Long> rated = actions.stream().map(PublishedAction::entityId).toList();
        return new Feed(
                actions,
                actions.isEmpty() ? after : actions.get(actions.size() - 1).id(),
                filter.withEntities() ? List.copyOf(entities.of(rated).values()) : null);
    }
}
