package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;
import static org.esgrating.bench.drills.Drills.seconds;
import static org.esgrating.bench.drills.Requests.today;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.esgrating.bench.rig.Cluster;
import org.esgrating.bench.rig.Wait;

/** Promotes a replica that has missed an edition and some actions, which both nodes and a reader have seen. */
record LaggingReplica(Pair pair, Cluster cluster) {

    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String BUILT_IN = "2020-12-31";

    void run() throws IOException {
        // Straight to the nodes, since each has a cache of its own.
        Pair nodes = pair.direct();
        JsonObject kept = nodes.rateNewRegion(0);
        cluster.killStandby();
        cluster.goOnAlone();
        nodes.approveEdition(0, "lost", today());
        JsonObject lost = requireRated(nodes.rateNewRegion(0), "lost", "ESG-III");
        requireRated(nodes.rateNewRegion(1), "lost", "ESG-III");

        cluster.kill();
        cluster.startStandby();
        nodes.requireOutage();
        say("With only a standby, both nodes said 503 and were not ready.");

        cluster.promote();
        nodes.awaitService(PATIENCE);
        requireHistoryChanged(lost);
        JsonObject successor = requireRated(nodes.rateNewRegion(0), BUILT_IN, "ESG-IV");
        Duration lag = Wait.until(
                "trial scores to drop the edition",
                PATIENCE,
                () -> nodes.trialEdition(1, today()).equals(BUILT_IN));
        requireRated(nodes.rateNewRegion(1), BUILT_IN, "ESG-IV");
        say("Neither node rated under the lost edition; trial scores had dropped it after %.1f s.", seconds(lag));

        assertThat(Requests.id(successor)).as("the id of the next action").isEqualTo(Requests.id(lost));
        requireHistoryChanged(lost);
        assertThat(pair.member(0).get(Requests.feedAfter(kept)).expect(200).objects("actions"))
                .startsWith(successor);
        say("A reader was told that history had changed, both before and after its action's id was used again.");
        cluster.rebuildStandby();
        pair.requireIntact();
    }

    private void requireHistoryChanged(JsonObject lastSeen) {
        assertThat(pair.member(0).get(Requests.feedAfter(lastSeen)).expect(409).text())
                .contains("history-changed");
    }

    private static JsonObject requireRated(JsonObject action, String edition, String grade) {
        assertThat(List.of(action.getString("edition"), action.getString("grade")))
                .containsExactly(edition, grade);
        return action;
    }
}
