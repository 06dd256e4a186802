package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;
import static org.esgrating.bench.drills.Drills.seconds;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Reply;
import org.esgrating.bench.rig.Wait;

/** Takes the database away under load, and brings it back. The nodes are never restarted. */
final class Outages {

    private static final int SILENCES = 3;
    private static final Duration LONGEST_REFUSAL = Duration.ofSeconds(4);
    private static final Duration LONGEST_WAIT_IN_SILENCE = Duration.ofSeconds(45);
    private static final Duration LONGEST_RECOVERY = Duration.ofSeconds(30);

    private final Pair pair;
    private final Load load;
    private final List<Duration> refusals = new ArrayList<>();
    private final List<Duration> recoveries = new ArrayList<>();

    Outages(Pair pair) {
        this.pair = pair;
        this.load = new Load(pair);
    }

    void kill(int kills) throws IOException {
        for (int turn = 0; turn < kills; turn++) {
            load.interrupt(turn, pair.database()::kill);
            // Every other time it is back before the nodes have noticed, so that they meet their dead connections.
            if (turn % 2 == 0) {
                requireOutage();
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
            load.interrupt(turn, pair.database()::freeze);
            waits.add(load.awaitWritesInFlight(LONGEST_WAIT_IN_SILENCE));
            requireOutage();
            pair.database().thaw();
            requireRecovery();
        }
        say("In %d silences, the writes in flight were answered in %s.", SILENCES, spread(waits));
        finish();
    }

    private void requireOutage() {
        for (int turn = 0; turn < 2; turn++) {
            Node node = pair.node(turn);
            List<Reply> replies = List.of(
                    pair.member(turn).get("/api/v1/actions"),
                    pair.analyst(turn).post(Requests.ENTITIES, Requests.region("Never stored")),
                    node.admin().get(Requests.PROPOSALS));
            for (Reply reply : replies) {
                assertThat(reply.expect(503).header("Retry-After")).isPresent();
                assertThat(reply.time()).as("the time of %s", reply).isLessThan(LONGEST_REFUSAL);
                refusals.add(reply.time());
            }
            Wait.until(node + " to say that it is not ready", LONGEST_REFUSAL, () -> readiness(node) == 503);
            node.client().get("/health/live").expect(200);
            Requests.requireScoring(node.client());
        }
    }

    private void requireRecovery() {
        recoveries.add(Wait.until("both nodes to serve the register", LONGEST_RECOVERY, () -> serves(0) && serves(1)));
        load.awaitWritesOn(0);
        load.awaitWritesOn(1);
    }

    private boolean serves(int turn) {
        return readiness(pair.node(turn)) == 200
                && pair.member(turn).get("/api/v1/actions?limit=1").status() == 200;
    }

    private void finish() {
        load.stopAndVerify();
        assertThat(pair.count("entity where name = 'Never stored'")).isZero();
        say(
                "While it was down, scoring worked, readiness said 503, and the register said 503 in %s.",
                spread(refusals));
        say("Once it was back, both nodes served in %s.", spread(recoveries));
    }

    private static int readiness(Node node) {
        return node.client().get("/health/ready").status();
    }

    private static String spread(List<Duration> times) {
        List<Duration> sorted = times.stream().sorted().toList();
        return "%.2f s at the median and %.2f s at most"
                .formatted(seconds(sorted.get(sorted.size() / 2)), seconds(Collections.max(sorted)));
    }
}
