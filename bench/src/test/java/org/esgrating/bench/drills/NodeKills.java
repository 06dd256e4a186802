package org.esgrating.bench.drills;

import static org.esgrating.bench.drills.Drills.say;

import java.io.IOException;
import org.esgrating.bench.rig.Node;

/** Kills the nodes in turn under load. The other must carry on, and the killed one must start again. */
final class NodeKills {

    private NodeKills() {}

    static void run(Pair pair, int kills) throws IOException {
        Load load = new Load(pair);
        for (int turn = 0; turn < kills; turn++) {
            Node victim = pair.node(turn);
            load.interrupt(turn, victim::kill);
            victim.start();
            load.awaitWritesOn(turn + 1);
            victim.awaitReady();
            load.awaitWritesOn(turn);
            say("Kill %d of %d: %s is back.", turn + 1, kills, victim);
        }
        load.stopAndVerify();
    }
}
