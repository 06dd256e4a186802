package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.esgrating.access.Permissions;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Turns rows into what the caller may see of them. */
@ApplicationScoped
public class Publisher {

    // All rows of one approval share their time, so none of them shows a state that held only half-way through it.
    private static final String STATES_WHEN_RECORDED = "select x.id, latest.* from rating_action x, lateral (select "
            + RatingSql.STATE + " from actions_in_force(x.recorded_at) a"
            + " where a.entity_id = x.entity_id and a.methodology = x.methodology"
            + " order by a.action_date desc, a.ordinal desc limit 1) latest"
            + " where x.id = any (cast(? as bigint[]))";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Permissions permissions;

    @Inject
    BusinessClock clock;

    @Inject
    Disclaimers disclaimers;

    @Inject
    QualificationReader qualifications;

    @Inject
    AllowedActions allowed;

    /** Bare ratings with all that goes with them, as it was known at a time, or is now. */
    public List<PublishedRating> complete(List<PublishedRating> bare, @Nullable Instant knownAt) {
        return complete(bare, knownAt, knownAt == null);
    }

    /** As {@link #complete} for now, without the allowed actions, which cost an analyst a query for each rating. */
    public List<PublishedRating> qualify(List<PublishedRating> bare) {
        return complete(bare, null, false);
    }

    private List<PublishedRating> complete(List<PublishedRating> bare, @Nullable Instant knownAt, boolean withActions) {
        if (bare.isEmpty()) {
            return List.of();
        }
        Map<Long, Text> smallPrint = disclaimers.ofRatings(bare, knownAt);
        Map<PublishedRating, Qualifications> qualified = qualifications.ofRatings(bare, knownAt);
        return bare.stream()
                .map(rating -> new PublishedRating(
                        rating.entityId(),
                        rating.methodology(),
                        rating.asOf(),
                        rating.state(),
                        rating.actionId(),
                        rating.actionDate(),
                        smallPrint.get(rating.actionId()),
                        qualified.get(rating),
                        withActions
                                ? allowed.on(
                                        rating.entityId(),
                                        rating.methodology(),
                                        rating.asOf(),
                                        rating.state().status())
                                : List.of()))
                .toList();
    }

    /** The actions with these ids, in the order of recording. */
    public List<PublishedAction> withIds(List<Long> ids) {
        return ids.isEmpty()
                ? List.of()
                : publish(em.createQuery("select a from ActionRow a where a.id in ?1 order by a.id", ActionRow.class)
                        .setParameter(1, ids)
                        .getResultList());
    }

    /** The actions that a proposal's approval recorded. */
    public List<PublishedAction> recordedFor(long proposalId) {
        return publish(
                em.createQuery("select a from ActionRow a where a.proposalId = ?1 order by a.id", ActionRow.class)
                        .setParameter(1, proposalId)
                        .getResultList());
    }

    /** Actions as every account may see them, for work that has no caller. */
    public List<PublishedAction> unsigned(List<Long> ids) {
        return ids.isEmpty()
                ? List.of()
                : publish(
                        em.createQuery("select a from ActionRow a where a.id in ?1", ActionRow.class)
                                .setParameter(1, ids)
                                .getResultList(),
                        entity -> false);
    }

    List<PublishedAction> publish(List<ActionRow> rows) {
        return publish(rows, permissions::maySeeEvidence);
    }

    private List<PublishedAction> publish(List<ActionRow> rows, LongPredicate showsSignatures) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<Long> ids = rows.stream().map(ActionRow::id).toList();
        Map<Long, Text> smallPrint = disclaimers.ofActions(ids);
        Map<Long, Qualifications> qualified = qualifications.ofActions(rows);
        Map<Long, RatingState> states = Sql.rows(em, STATES_WHEN_RECORDED, Sql.array(ids)).stream()
                .collect(Collectors.toMap(row -> row.number("id"), row -> RatingSql.state(row)));

        List<PublishedAction> published = new ArrayList<>();
        for (ActionRow row : rows) {
            RatingState state = states.get(row.id());
            LocalDate day = LocalDate.ofInstant(row.asHead().recordedAt(), clock.zone());
            boolean signed = showsSignatures.test(row.entityId());
            published.add(row.published(
                    state == null ? null : state.on(day),
                    signed,
                    Objects.requireNonNull(smallPrint.get(row.id())),
                    Objects.requireNonNull(qualified.get(row.id()))));
        }
        return published;
    }
}
