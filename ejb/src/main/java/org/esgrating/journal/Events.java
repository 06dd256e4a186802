package org.esgrating.journal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Reads and verifies the journal. It checks no roles. */
@ApplicationScoped
public class Events {

    private static final int MOST_NAMED = 1000;

    /**
     * Which events to read.
     *
     * @param ofEntities types that count only for the {@code entities}, beside the {@code types} that always do
     * @param entityId null for events about anything
     */
    public record Filter(
            List<EventType> types,
            List<EventType> ofEntities,
            Set<Long> entities,
            @Nullable Long entityId) {}

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    /** The events after an id, oldest first. */
    public List<Event> after(long id, Filter filter, int most) {
        return select(filter, "id > ? order by id", id, most);
    }

    /** The events before an id, newest first. */
    public List<Event> before(long id, Filter filter, int most) {
        return select(filter, "id < ? order by id desc", id, most);
    }

    /** Verifies all that was recorded before the call. */
    public JournalCheck check() {
        Walk walk = new Walk();
        ChainHead last = Chain.EVENTS.verify(em, walk);
        return new JournalCheck(
                walk.events,
                last.hash(),
                walk.breachCount,
                List.copyOf(walk.breaches),
                walk.noticeCount,
                walk.notices.stream().map(EventRow::toEvent).toList());
    }

    private List<Event> select(Filter filter, String range, long id, int most) {
        String entity = filter.entityId() == null ? "" : " and entity_id = " + filter.entityId();
        return Sql.rows(
                        em,
                        "select * from event where (type = any (cast(? as text[]))"
                                + " or type = any (cast(? as text[])) and entity_id = any (cast(? as bigint[])))"
                                + entity + " and " + range + " limit ?",
                        ids(filter.types()),
                        ids(filter.ofEntities()),
                        Sql.array(filter.entities()),
                        id,
                        most)
                .stream()
                .map(row -> EventRow.read(row).toEvent())
                .toList();
    }

    private static String ids(List<EventType> types) {
        return Sql.array(types.stream().map(EventType::id).toList());
    }

    /** One pass along the journal. */
    private final class Walk implements Chain.Inspector<EventRow> {

        private final List<JournalCheck.EventBreach> breaches = new ArrayList<>();
        private final Deque<EventRow> notices = new ArrayDeque<>();
        private long events;
        private long breachCount;
        private long noticeCount;

        @Override
        public List<EventRow> rowsAfter(long id, int most) {
            return Sql.rows(em, "select * from event where id > ? order by id limit ?", id, most).stream()
                    .map(EventRow::read)
                    .toList();
        }

        @Override
        public void flaw(Chain.Flaw flaw, long id, @Nullable EventRow row) {
            if (breachCount++ < MOST_NAMED) {
                breaches.add(JournalCheck.EventBreach.of(flaw, id));
            }
        }

        @Override
        public void visit(EventRow row) {
            events++;
            EventRow.Content content = row.content();
            if (!content.actor().equals(content.issuedBy())
                    && EventType.find(content.type())
                            .filter(EventType::isApproval)
                            .isPresent()) {
                notices.addFirst(row);
                if (++noticeCount > MOST_NAMED) {
                    notices.removeLast();
                }
            }
        }
    }
}
