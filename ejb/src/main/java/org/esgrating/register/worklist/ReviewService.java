package org.esgrating.register.worklist;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.WholeRegister;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.Lifecycle;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Records reviews of methodologies, and says which are due for one. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class ReviewService {

    private static final String REVIEWS =
            "select id, methodology, review_date, conclusion, reviewer, recorded_at from methodology_review";

    // A correction that only repeats a deviation does not make it new to a review that saw the first record of it.
    private static final String QUARTERS = """
            select cast(date_trunc('quarter', cast(a.action_date as timestamp)) as date) as quarter, count(*)
            from actions_in_force('infinity') a
            where a.methodology = ? and a.deviation is not null
            group by 1
            having count(*) > ? and bool_or(not exists (
                select from methodology_review r
                where r.methodology = a.methodology and r.review_date >= a.action_date
                  and r.last_action_id >= (
                      select min(o.id) from rating_action o
                      where (o.entity_id, o.methodology, o.ordinal, o.deviation)
                          = (a.entity_id, a.methodology, a.ordinal, a.deviation))))
            order by 1
            """;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    EditionArchive editions;

    @Inject
    Idempotency idempotency;

    @Inject
    Caller caller;

    @Inject
    Journal journal;

    @Inject
    BusinessClock clock;

    /**
     * Records a review, which takes the methodology off the work list.
     *
     * @param date today if null
     */
    @RolesAllowed(Roles.COMMITTEE)
    public Review recordReview(
            String methodology,
            @Nullable LocalDate date,
            @Nullable String conclusion,
            @Nullable String idempotencyKey) {
        WholeRegister.require(caller);
        editions.of(methodology);
        LocalDate day = date == null ? clock.today() : date;
        Refusal.ifAny(Stream.of(
                        LifecycleFaults.ofDate("date", day, clock.today()),
                        LifecycleFaults.ofText("conclusion", conclusion, true))
                .flatMap(Optional::stream)
                .toList());
        long id = idempotency.once(
                idempotencyKey, "review-methodology", Fingerprint.of(methodology, date, conclusion), () -> {
                    long made = Sql.number(em, """
                        insert into methodology_review
                            (methodology, review_date, conclusion, reviewer, recorded_at, last_action_id)
                        select ?, cast(? as date), ?, ?, cast(? as timestamptz), action_id from chain_head
                        returning id
                        """, methodology, day, conclusion, caller.name(), clock.now());
                    journal.record(EventType.METHODOLOGY_REVIEWED
                            .about("review", made)
                            .with("methodology", methodology)
                            .with("date", day)
                            .with("conclusion", conclusion));
                    return made;
                });
        return review(Sql.rows(em, REVIEWS + " where id = ?", id).get(0));
    }

    /** A methodology's reviews, latest first. */
    public List<Review> reviews(String methodology) {
        editions.of(methodology);
        return Sql.rows(em, REVIEWS + " where methodology = ? order by review_date desc, id desc", methodology).stream()
                .map(ReviewService::review)
                .toList();
    }

    public List<ReviewDue> due() {
        return editions.methodologies().stream()
                .map(this::standing)
                .filter(each -> each.overdue() || !each.quarters().isEmpty())
                .toList();
    }

    private ReviewDue standing(String methodology) {
        LocalDate today = clock.today();
        Lifecycle rules = editions.of(methodology).inForce(today).lifecycle();
        Optional<LocalDate> last = Stream.concat(
                        editionDate(methodology, rules, today).stream(),
                        reviews(methodology).stream().map(Review::date))
                .max(Comparator.naturalOrder());
        Integer months = rules.reviewMonths();
        Integer allowed = rules.deviationsPerQuarter();
        boolean overdue = months != null
                && last.map(day -> !today.isBefore(day.plusMonths(months))).orElse(true);
        List<ReviewDue.Quarter> quarters = allowed != null
                ? Sql.rows(em, QUARTERS, methodology, allowed).stream()
                        .map(row -> new ReviewDue.Quarter(row.date("quarter"), row.number("count")))
                        .toList()
                : List.of();
        return new ReviewDue(methodology, last.orElse(null), overdue, quarters);
    }

    /** The day on which a loaded edition came into force, or else that on which the built-in one was published. */
    private Optional<LocalDate> editionDate(String methodology, Lifecycle rules, LocalDate today) {
        return Sql.first(em, """
                        select effective_from from edition
                        where methodology = ? and approval is not null and effective_from <= cast(? as date)
                        order by effective_from desc limit 1
                        """, methodology, today)
                .map(row -> row.date("effective_from"))
                .or(() -> Optional.ofNullable(rules.published()));
    }

    private static Review review(Sql.Row row) {
        return new Review(
                row.number("id"),
                row.text("methodology"),
                row.date("review_date"),
                row.text("conclusion"),
                row.text("reviewer"),
                row.instant("recorded_at"));
    }
}
