package org.esgrating.register.listing;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import org.esgrating.register.RegisterFixture;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.storage.Sql;
import org.junit.jupiter.api.Test;

/** Counts the rows that PostgreSQL reads for a page, which no machine's speed affects. */
class ListingCostTest extends RegisterFixture {
    private static final String READ =
            "select sum(seq_tup_read + coalesce(idx_tup_fetch, 0)) from pg_stat_xact_user_tables";

    @Test
    void aPageOfTenReadsAFewHundredRowsOfTwentyThousand() {
        services.database.execute("""
                insert into entity (id, kind, name, industry)
                select n, case when n % 1000 = 0 then 'region' else 'company' end, 'Invented', 'Industry ' || n % 500
                from generate_series(1, 20000) n;
                set session_replication_role = replica;
                insert into rating_action (id, entity_id, methodology, type, effect, action_date, ordinal, status, grade,
                                           valid_until, evidence, recorded_at, previous_hash, hash)
                select id, id, 'bik', 'assigned', 'assigned', '2025-05-01', 1, 'active',
                       case when id % 1000 = 1 then 'AAA.esg' else 'B.esg' end, '2026-05-01', '{}', now(), '', '' from entity;
                select rebuild_states();
                analyze""");
        LocalDate today = services.clock.today();
        RatingFilter all = RatingFilter.of(RatingScope.ALL);
        assertCheap(all, today, null);
        assertCheap(all, today, "19000.bik");
        assertCheap(all, today.minusMonths(3), "19000.bik");
        assertCheap(RatingFilter.of(new RatingScope("bik", null, EntityKind.REGION, null, null)), today, null);
        assertCheap(RatingFilter.of(new RatingScope(null, null, null, "Industry 7", null)), today, "9000.bik");
        assertCheap(new RatingFilter(RatingScope.ALL, null, null, "AAA.esg", null, null, null), today, null);
    }

    private void assertCheap(RatingFilter filter, LocalDate day, String after) {
        EntityManager em = services.database.entityManager();
        RatingScan scan = new RatingScan(filter, day, day.isBefore(services.clock.today()), 10_000);
        long read = tx(() -> {
            long before = Sql.number(em, READ);
            assertThat(scan.after(em, Cursor.read(after), 10).ratings()).hasSize(10);
            return Sql.number(em, READ) - before;
        });
        assertThat(read).as("%s after %s", filter, after).isBetween(10L, 500L);
    }
}
