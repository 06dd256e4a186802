package org.esgrating.bench.drills;

import static org.esgrating.bench.drills.Drills.say;
import static org.esgrating.bench.drills.Drills.seconds;

import java.io.IOException;
import java.time.Duration;
import org.esgrating.bench.rig.Cluster;
import org.esgrating.bench.rig.PgBouncer;
import org.esgrating.bench.rig.Wait;

/** The races, some database kills and a failover, through PgBouncer in transaction mode and with a plain URL. */
record Pooled(Pair pair, Cluster cluster, PgBouncer pooler) {

    private static final int READERS = 8;
    private static final int READS_EACH = 100;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    void run(int kills) throws IOException {
        new Outages(pair).kill(kills);
        Together.run(READERS, turn -> {
            for (int i = 0; i < READS_EACH; i++) {
                pair.member(turn).get("/api/v1/actions?limit=1").expect(200);
            }
            return true;
        });
        say("%d reads from %d clients at once were all answered.", READERS * READS_EACH, READERS);
        failOver();
        new TwoNodes(pair).run();
    }

    /** The pooler is moved before the promotion, so that the nodes are connected to a standby for a while. */
    private void failOver() throws IOException {
        Load load = new Load(pair);
        load.interrupt(0, true, cluster::kill);
        pooler.pointAt(cluster.standbyPort());
        for (int turn = 0; turn < 2; turn++) {
            Wait.pause(Duration.ofSeconds(3));
            pair.requireOutage();
        }
        cluster.promote();
        Duration recovery = pair.awaitService(PATIENCE);
        say("On a standby the nodes said 503; they served %.1f s after its promotion.", seconds(recovery));
        load.awaitWritesOn(0);
        load.stopAndVerify();
    }
}
