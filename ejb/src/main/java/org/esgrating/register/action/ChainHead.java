package org.esgrating.register.action;

import java.time.Instant;
import org.esgrating.storage.Sql;

/** The end of the hash chain: the last action's id, hash and time. */
record ChainHead(long actionId, String hash, Instant recordedAt) {

    static final ChainHead START = new ChainHead(0, "0".repeat(64), Instant.EPOCH);
    static final String COLUMNS = "action_id, hash, recorded_at";

    static ChainHead of(Sql.Row row) {
        return new ChainHead(row.number("action_id"), row.text("hash"), row.instant("recorded_at"));
    }
}
