package org.esgrating.register.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Says whom a declared conflict of interest bars. It checks no roles. */
@ApplicationScoped
public class Conflicts {

    // A group is all that parents and duplicates link, either way: subsidiaries, owners and their other subsidiaries.
    private static final String BARRED = """
            with recursive barred (id) as (
                select entity_id from conflict_of_interest
                where member = ? and (lifted_at is null or lifted_at > cast(? as timestamptz))
                union
                select linked.id from barred b, lateral (
                    select unnest(array[parent_id, duplicate_of]) as id from entity where id = b.id
                    union all
                    select id from entity where parent_id = b.id or duplicate_of = b.id) linked
                where linked.id is not null)
            select id from barred""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    /** Whether the member is now barred from any of the entities, which are sought only if there is a conflict. */
    public boolean bars(String member, Supplier<Set<Long>> entities) {
        return barredSince(null, member, entities);
    }

    /** Refuses a member who is barred from the entity. */
    public void requireNone(String member, long entityId) {
        if (bars(member, () -> Set.of(entityId))) {
            throw ApprovalFaults.conflictOfInterest();
        }
    }

    /** Also counts the conflicts that were lifted after a time, so that lifting one revives no vote. */
    boolean barredSince(@Nullable Instant since, String member, Supplier<Set<Long>> entities) {
        Set<Long> barred = Sql.rows(em, BARRED, member, since).stream()
                .map(row -> row.number("id"))
                .collect(Collectors.toSet());
        return !barred.isEmpty() && entities.get().stream().anyMatch(barred::contains);
    }
}
