package org.esgrating.access;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts failures by a key. Past the free ones, each doubles the wait before the next try, up to half a minute. */
final class FailureCount {

    private static final long LONGEST_WAIT_SECONDS = 30;
    private static final int MOST_DOUBLINGS = 5;
    private static final Duration MEMORY = Duration.ofMinutes(15);
    private static final int MOST_KEYS = 50_000;

    private record Tally(long failures, Instant last) {}

    private final int free;
    // In the order of their last failure, so that the stalest goes first.
    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    FailureCount(int free) {
        this.free = free;
    }

    synchronized void add(String key, Instant now) {
        Tally before = tallies.remove(key);
        boolean recent = before != null && before.last().plus(MEMORY).isAfter(now);
        tallies.put(key, new Tally(recent ? requireNonNull(before).failures() + 1 : 1, now));
        if (tallies.size() > MOST_KEYS) {
            tallies.remove(tallies.keySet().iterator().next());
        }
    }

    /** The whole seconds until the next try is allowed; zero if it is now. */
    synchronized long secondsToWait(String key, Instant now) {
        Tally tally = tallies.get(key);
        // The second case is a clock that was set back.
        if (tally == null
                || tally.failures() < free
                || now.isBefore(tally.last().minusSeconds(1))) {
            return 0;
        }
        long wait = Math.min(1L << Math.min(tally.failures() - free, MOST_DOUBLINGS), LONGEST_WAIT_SECONDS);
        return Math.max(
                0, wait - Math.max(0, Duration.between(tally.last(), now).toSeconds()));
    }
}
