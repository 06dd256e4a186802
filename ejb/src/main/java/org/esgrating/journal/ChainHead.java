package org.esgrating.journal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;

/** The end of a hash chain: the last row's id, hash and time. */
public record ChainHead(long id, String hash, Instant recordedAt) {

    static final ChainHead START = new ChainHead(0, "0".repeat(64), Instant.EPOCH);

    /** The time for the next row. A node whose clock is behind must not put a row before those that it follows. */
    public Instant nextTime(Instant now) {
        return Collections.max(List.of(now.truncatedTo(ChronoUnit.MICROS), recordedAt));
    }
}
