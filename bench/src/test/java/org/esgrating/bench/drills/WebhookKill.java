package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Wait;

/** Kills a node while the receiver holds its post unanswered, and sees the other node deliver everything in order. */
record WebhookKill(Pair pair) {

    private static final int ACTIONS = 20;
    private static final int HELD = 5;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    void run() throws IOException {
        long before = pair.count("rating_action");
        Receiver receiver = new Receiver(pair);
        rate(1, HELD - 1);
        Wait.until("the first posts", PATIENCE, () -> receiver.received().size() >= HELD - 1);

        // With the other node frozen, the post that is held can only be this one's.
        Node sender = pair.node(0);
        Wait.until("the last post to be settled", PATIENCE, () -> pair.count("webhook where lease is not null") == 0);
        receiver.holdNext();
        pair.node(1).freeze(true);
        try {
            rate(0, 1);
            Wait.until("the post that is held", PATIENCE, () -> !receiver.isYetToHold());
            sender.kill();
        } finally {
            pair.node(1).freeze(false);
        }
        assertThat(pair.count("webhook where lease is not null"))
                .as("leases that died with the node")
                .isEqualTo(1);

        rate(1, ACTIONS - HELD);
        receiver.verifyAndClose(before + ACTIONS);
        assertThat(receiver.received())
                .filteredOn(id -> id == before + HELD)
                .as("posts of the action that was held")
                .hasSize(2);
        sender.start().awaitReady();
    }

    private void rate(int turn, int regions) {
        for (int i = 0; i < regions; i++) {
            pair.rateNewRegion(turn);
        }
    }
}
