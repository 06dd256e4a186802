package org.esgrating.register.event;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.journal.Audience;
import org.esgrating.journal.Chain;
import org.esgrating.journal.Event;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Events;
import org.esgrating.register.action.Limits;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the journal. An admin sees all of it, other staff all but accounts, and a reader what is published. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class EventService {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Events events;

    @Inject
    Caller caller;

    /**
     * The events after a cursor, which starts at 0. Ids are given in the order of commits, so none is skipped.
     *
     * @param afterHash the hash of the event {@code after} as the reader saw it; null not to check
     * @param type the id of the only type wanted, or null
     * @throws Refusal as a conflict if that event is no longer in the journal
     */
    public EventFeed feed(
            long after,
            @Nullable String afterHash,
            @Nullable Integer limit,
            @Nullable String type,
            @Nullable Long entityId) {
        int size = Limits.pageSize("after", after, limit);
        Chain.EVENTS.requireUnchanged(em, after, afterHash);
        List<Event> page = shown(events.after(after, filter(type, entityId), size));
        return new EventFeed(
                page, page.isEmpty() ? after : page.get(page.size() - 1).id());
    }

    /** The events before an id, or the latest if it is null, newest first. */
    public List<Event> latest(
            @Nullable Long before, @Nullable Integer limit, @Nullable String type, @Nullable Long entityId) {
        long end = before == null ? Long.MAX_VALUE : before;
        return shown(events.before(end, filter(type, entityId), Limits.pageSize("before", end, limit)));
    }

    /** The types of event that the caller may see. */
    public List<EventType> types() {
        Audience widest =
                caller.hasRole(Roles.ADMIN) ? Audience.ADMINS : caller.isStaff() ? Audience.STAFF : Audience.READERS;
        return Stream.of(EventType.values())
                .filter(type -> type.audience().compareTo(widest) >= 0)
                .toList();
    }

    private Events.Filter filter(@Nullable String type, @Nullable Long entityId) {
        if (type != null && EventType.find(type).isEmpty()) {
            List<String> allowed = types().stream().map(EventType::id).toList();
            throw new Refusal(Refusal.Kind.INVALID, List.of(LifecycleFaults.unknownOption("type", type, allowed)));
        }
        Optional<Set<Long>> scope = caller.entityScope();
        List<EventType> wanted = types().stream()
                .filter(each -> type == null || each.id().equals(type))
                .toList();
        List<EventType> whole = wanted.stream()
                .filter(each -> scope.isEmpty() || each.audience() == Audience.READERS)
                .toList();
        return new Events.Filter(whole, scope.isEmpty() ? List.of() : wanted, scope.orElse(Set.of()), entityId);
    }

    private List<Event> shown(List<Event> found) {
        Optional<Set<Long>> signed = caller.isStaff() ? caller.entityScope() : Optional.of(Set.of());
        return found.stream()
                .map(event -> signed.isEmpty()
                                || (event.entityId() != null && signed.get().contains(event.entityId()))
                        ? event
                        : event.unsigned())
                .toList();
    }
}
