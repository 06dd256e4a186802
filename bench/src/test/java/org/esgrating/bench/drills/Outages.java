package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;
import static org.esgrating.bench.drills.Drills.spread;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Takes the database away under load, and brings it back. The nodes are never restarted. */
final class Outages {

    private static final int SILENCES = 3;
    private static final Duration LONGEST_WAIT_IN_SILENCE = Duration.ofSeconds(45);
    private static final Duration LONGEST_RECOVERY = Duration.ofSeconds(30);

    private final Pair pair;
    private final Load load;
    private final List<Duration> refusals = new ArrayList<>();
    private final List<Duration> recoveries = new ArrayList<>();

    Outages(Pair pair) throws IOException {
        this.pair = pair;
        this.load = new Load(pair);
    }

    void kill(int kills) throws IOException {
        for (int turn = 0; turn < kills; turn++) {
            load.interrupt(turn, turn % 8 < 4, pair.database()::kill);
            // Half of the times it is back before the nodes have noticed, so that they meet their dead connections.
            if (turn % 4 < 2) {
                refusals.addAll(pair.requireOutage());
            }
            pair.database().start();
            requireRecovery();
            say("Kill %d of %d: the database is back.", turn + 1, kills);
        }
        finish();
    }

    void silence() {
        List<Duration> waits = new ArrayList<>();
        for (int turn = 0; turn < SILENCES; turn++) {
            load.interrupt(turn, false, pair.database()::freeze);
            waits.add(load.awaitWritesInFlight(LONGEST_WAIT_IN_SILENCE));
            refusals.addAll(pair.requireOutage());
            pair.database().thaw();
            requireRecovery();
        }
        say("In %d silences, the writes in flight were answered in %s.", SILENCES, spread(waits));
        finish();
    }

    private void requireRecovery() {
        recoveries.add(pair.awaitService(LONGEST_RECOVERY));
        load.awaitWritesOn(0);
        load.awaitWritesOn(1);
    }

    private void finish() {
        load.stopAndVerify();
        assertThat(pair.count("entity where name = 'Never stored'")).isZero();
        say(
                "While it was down, scoring worked, readiness said 503, and the register said 503 in %s.",
                spread(refusals));
        say("Once it was back, both nodes served in %s.", spread(recoveries));
    }
}
