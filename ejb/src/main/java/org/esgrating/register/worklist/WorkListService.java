package org.esgrating.register.worklist;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.action.Subject;
import org.esgrating.register.edition.EditionRows;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Proposals;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.Rankings;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The committee's list of work, among the entities that the caller may work on. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class WorkListService {

    private static final int NOTICE_DAYS = 60;
    private static final String EXPIRING =
            "r.status <> 'withdrawn' and valid_until between cast(? as date) and cast(? as date)";
    private static final String ON_WATCH =
            "methodology = ? and grade = ? and coalesce(withdrawal_ground, 'expired') = 'expired'";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Proposals proposals;

    @Inject
    Rankings rankings;

    @Inject
    EditionRows editions;

    @Inject
    ReviewService reviews;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** The list today. The offset and the limit apply to each of its long parts. */
    public WorkList workList(int offset, @Nullable Integer limit) {
        int size = Limits.pageSize("offset", offset, limit);
        LocalDate today = clock.today();
        boolean unlimited = caller.entityScope().isEmpty();
        return new WorkList(
                proposals.list(ProposalStatus.PENDING, null, offset, size),
                unlimited ? rankings.list(ProposalStatus.PENDING, offset, size) : Slice.empty(),
                ratings(EXPIRING, today, today.plusDays(NOTICE_DAYS), "valid_until", offset, size),
                ratings(ON_WATCH, "expert-ra", "ESG-W", "action_date", offset, size),
                reviews.due(),
                unlimited ? editions.list(null, ProposalStatus.PENDING, offset, size) : Slice.empty());
    }

    private Slice<WorkList.Item> ratings(
            String condition, Object first, Object second, String order, int offset, int size) {
        LocalDate today = clock.today();
        String scope = RatingSql.scope(caller);
        String where = " where " + condition + " and " + RatingSql.IN_SCOPE;
        List<WorkList.Item> items = Sql.rows(
                        em,
                        "select entity_id, kind, name, methodology, action_id, action_date, r." + RatingSql.STATE
                                + " from rating r join entity e on e.id = entity_id" + where
                                + " order by " + order + ", entity_id, methodology offset ? limit ?",
                        first,
                        second,
                        scope,
                        offset,
                        size)
                .stream()
                .map(row -> new WorkList.Item(
                        new Subject(row.number("entity_id"), row.text("kind"), row.text("name")),
                        new PublishedRating(
                                row.number("entity_id"),
                                row.text("methodology"),
                                today,
                                RatingSql.state(row).on(today),
                                row.number("action_id"),
                                row.date("action_date"))))
                .toList();
        return new Slice<>(items, Sql.number(em, "select count(*) from rating r" + where, first, second, scope));
    }
}
