package org.esgrating.register;

import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;

/**
 * Invented companies with histories under bik, written straight into the tables. Today is 1 March 2026.
 *
 * <pre>
 * serial  on 2025-06-01  today
 * 1       A.esg          A.esg, on its last day
 * 2       A.esg          BBB.esg
 * 3       A.esg          expired yesterday, and not yet recorded
 * 4       A.esg          withdrawn
 * 5       BBB.esg        suspended
 * 6       none           A.esg
 * 7       none           none
 * 8       BB.esg         BB.esg; it was recorded as AAA.esg, and corrected
 * </pre>
 */
public abstract class RatedRegister extends RegisterFixture {

    protected static final LocalDate JUNE = LocalDate.of(2025, 6, 1);

    private final Map<Integer, Long> ids = new HashMap<>();
    private int actions;

    @BeforeEach
    void rate() {
        IntStream.rangeClosed(1, 8)
                .forEach(serial -> ids.put(serial, create(company("Выдумка " + serial, inn(serial)))));
        act(1, "2025-03-01", "active", "A.esg", "2026-03-01", null);
        act(2, "2025-04-01", "active", "A.esg", "2026-04-01", null);
        act(2, "2025-06-02", "active", "BBB.esg", "2026-06-02", null);
        act(3, "2025-02-28", "active", "A.esg", "2026-02-28", null);
        act(4, "2025-01-10", "active", "A.esg", "2026-01-10", null);
        act(4, "2025-09-01", "withdrawn", "A.esg", "2026-01-10", null);
        act(5, "2025-06-01", "active", "BBB.esg", "2026-06-01", null);
        act(5, "2025-12-01", "suspended", "BBB.esg", "2026-06-01", null);
        act(6, "2026-01-15", "active", "A.esg", "2027-01-15", null);
        act(8, "2025-05-01", "active", "AAA.esg", "2026-05-01", null);
        act(8, "2025-05-01", "active", "BB.esg", "2026-05-01", actions);
    }

    private void act(int serial, String date, String status, String grade, String validUntil, Integer replaces) {
        String state = "%d, 'bik', '%s', '%s', '%s', %s, '%s'"
                .formatted(
                        ids.get(serial),
                        status,
                        grade,
                        validUntil,
                        status.equals("withdrawn") ? "'sanctions'" : "null",
                        date);
        services.database.execute("""
                insert into rating_action (%1$s, id, type, effect, ordinal, replaces, evidence, recorded_at, previous_hash, hash)
                values (%2$s, %3$d, '%4$s', 'assigned', 1, %5$s, '{}', now(), '', '')""".formatted(
                        "entity_id, methodology, status, grade, valid_until, withdrawal_ground, action_date",
                        state,
                        ++actions,
                        replaces == null ? "assigned" : "corrected",
                        replaces));
    }
}
