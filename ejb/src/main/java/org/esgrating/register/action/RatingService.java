package org.esgrating.register.action;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.esgrating.access.Permissions;
import org.esgrating.access.Roles;
import org.esgrating.journal.Chain;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.rating.ProposalKind;
import org.esgrating.register.rating.Status;
import org.esgrating.register.rating.Verb;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The published ratings, their histories and the feed. Every account may read all of them. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
public class RatingService {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Ledger ledger;

    @Inject
    Publisher publisher;

    @Inject
    Subjects subjects;

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    @Inject
    AllowedActions allowed;

    @Inject
    Permissions permissions;

    /**
     * A rating on a day.
     *
     * @param asOf if null, today, or the day of {@code knownAt} if that is earlier
     * @param knownAt leaves out whatever was recorded after it, corrections included; if null, nothing is left out
     * @throws Refusal if there was no rating yet
     */
    public PublishedRating rating(
            long entityId, String methodology, @Nullable LocalDate asOf, @Nullable Instant knownAt) {
        catalog.scorecard(methodology);
        // No row is older than the epoch, and the database takes no time that is much further off.
        Instant known = knownAt == null || knownAt.isAfter(clock.now().plus(Duration.ofDays(1)))
                ? null
                : Collections.max(List.of(knownAt.truncatedTo(ChronoUnit.MICROS), Instant.EPOCH));
        LocalDate then = known == null ? clock.today() : LocalDate.ofInstant(known, clock.zone());
        LocalDate day = asOf == null ? Collections.min(List.of(then, clock.today())) : asOf;
        return find(entityId, methodology, day, known)
                .orElseThrow(() -> notRated(subjects.get(entityId), methodology, day));
    }

    /** An entity's rating on a day, or today, if it has one, with what the caller could propose for that day. */
    public RatingOptions options(long entityId, String methodology, @Nullable LocalDate asOf) {
        subjects.get(entityId);
        LocalDate day = asOf == null ? clock.today() : asOf;
        List<ProposalKind> forms = allowed.forms(entityId, methodology, day);
        PublishedRating rating = find(entityId, methodology, day, null).orElse(null);
        Status status = rating == null ? null : rating.state().status();
        List<Verb> verbs = rating == null ? allowed.on(entityId, methodology, day, null) : rating.allowedActions();
        return new RatingOptions(
                catalog.scorecard(methodology).about(),
                rating,
                forms,
                forms.stream()
                        .filter(form -> verbs.contains(form.verb()) && form.isOpenTo(status))
                        .toList());
    }

    /** The {@link #options} under each methodology that has rated the entity, or could. */
    public List<RatingOptions> overview(long entityId, @Nullable LocalDate asOf) {
        return catalog.list().stream()
                .filter(about -> about.kind() == About.Kind.SCORECARD)
                .map(about -> options(entityId, about.id(), asOf))
                .filter(each -> each.rating() != null || each.forms().contains(ProposalKind.RATE))
                .toList();
    }

    /** A rating's {@link #history} in the order of its dates, the latest first. */
    public List<TimelineEntry> timeline(long entityId, String methodology) {
        return TimelineEntry.of(history(entityId, methodology), permissions.mayPropose(entityId));
    }

    /** An entity's ratings today, one for each methodology that has ever rated it. */
    public List<PublishedRating> ratings(long entityId) {
        subjects.get(entityId);
        LocalDate today = clock.today();
        List<PublishedRating> bare = Sql.rows(
                        em,
                        "select methodology, action_id, action_date, " + RatingSql.STATE
                                + " from rating where entity_id = ? order by methodology",
                        entityId)
                .stream()
                .map(row -> new PublishedRating(
                        entityId,
                        row.text("methodology"),
                        today,
                        RatingSql.state(row).on(today),
                        row.number("action_id"),
                        row.date("action_date")))
                .toList();
        return publisher.complete(bare, null);
    }

    /** Every action of a rating in the order of recording, those that were later corrected included. */
    public List<PublishedAction> history(long entityId, String methodology) {
        catalog.scorecard(methodology);
        subjects.get(entityId);
        return publisher.publish(ledger.rows(entityId, methodology));
    }

    public PublishedAction action(long id) {
        return publisher.publish(List.of(ledger.row(id))).get(0);
    }

    /** The actions after a cursor, which starts at 0. Ids are given in the order of commits, so none is skipped. */
    public Feed feed(long after, @Nullable Integer limit) {
        List<ActionRow> rows = ledger.rowsAfter(after, Limits.pageSize("after", after, limit));
        return new Feed(
                publisher.publish(rows),
                rows.isEmpty() ? after : rows.get(rows.size() - 1).id());
    }

    /**
     * The same, for a reader that says what it saw last.
     *
     * @param afterHash the hash of the action {@code after}; null not to check
     * @throws Refusal as a conflict if that action is no longer in the register
     */
    public Feed feed(long after, @Nullable String afterHash, @Nullable Integer limit) {
        Chain.ACTIONS.requireUnchanged(em, after, afterHash);
        return feed(after, limit);
    }

    private Optional<PublishedRating> find(long entityId, String methodology, LocalDate day, @Nullable Instant known) {
        return Sql.first(
                        em,
                        "select id, action_date, " + RatingSql.STATE
                                + " from actions_in_force(cast(? as timestamptz))"
                                + " where entity_id = ? and methodology = ? and action_date <= cast(? as date)"
                                + " order by action_date desc, ordinal desc limit 1",
                        known == null ? "infinity" : known,
                        entityId,
                        methodology,
                        day)
                .map(row -> new PublishedRating(
                        entityId,
                        methodology,
                        day,
                        RatingSql.state(row).on(day),
                        row.number("id"),
                        row.date("action_date")))
                .map(bare -> publisher.complete(List.of(bare), known).get(0));
    }

    private static Refusal notRated(Subject subject, String methodology, LocalDate day) {
        Text message = Text.of(
                "У объекта %s на %s нет рейтинга по методологии %s.",
                "On %2$s the entity %1$s has no rating under %3$s.", Text.quoted(subject.name()), day, methodology);
        return new Refusal(Refusal.Kind.NOT_FOUND, "rating", Codes.NOT_RATED, message);
    }
}
