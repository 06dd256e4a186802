package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;
import static org.esgrating.bench.drills.Drills.spread;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.bench.rig.Cluster;
import org.esgrating.bench.rig.Wait;

/** Loses the primary under load, promotes the synchronous standby, and makes a new standby of the old primary. */
record Failovers(Pair pair, Cluster cluster) {

    private static final Duration LONGEST_RECOVERY = Duration.ofSeconds(45);
    private static final Duration STANDBY_AWAY = Duration.ofSeconds(3);

    void run(int failovers) throws IOException {
        Load load = new Load(pair);
        List<Duration> afterKills = new ArrayList<>();
        List<Duration> afterSilences = new ArrayList<>();
        for (int turn = 0; turn < failovers; turn++) {
            // A machine that has lost its power or its network closes no connection. Each host has its turns at both.
            boolean silent = turn % 4 == 1 || turn % 4 == 2;
            load.interrupt(turn, turn % 8 < 4, silent ? cluster::freeze : cluster::kill);
            cluster.promote();
            long promoted = System.nanoTime();
            pair.awaitService(LONGEST_RECOVERY);
            if (silent) {
                load.awaitWritesInFlight(LONGEST_RECOVERY);
            }
            (silent ? afterSilences : afterKills).add(Duration.ofNanos(System.nanoTime() - promoted));
            load.awaitWritesOn(0);
            load.awaitWritesOn(1);
            cluster.rebuildStandby();
            say("Failover %d of %d, from a %s primary.", turn + 1, failovers, silent ? "silent" : "killed");
        }
        loseTheStandby(load);
        load.stopAndVerify();
        say("After a kill, both nodes served %s from the promotion.", spread(afterKills));
        say("After a silence, they served and had answered the writes in flight %s from it.", spread(afterSilences));
    }

    private void loseTheStandby(Load load) throws IOException {
        load.interrupt(0, false, cluster::killStandby);
        Wait.pause(STANDBY_AWAY);
        long actions = pair.count("rating_action");
        Wait.pause(STANDBY_AWAY);
        assertThat(pair.count("rating_action")).as("actions with no standby").isEqualTo(actions);
        int readiness = pair.node(0).client().get("/health/ready").status();
        cluster.startStandby();
        load.awaitWritesOn(0);
        say("With the standby down, writes waited and readiness said %d; they went on once it was back.", readiness);
    }
}
