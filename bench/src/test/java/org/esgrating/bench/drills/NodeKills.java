package org.esgrating.bench.drills;

import static org.esgrating.bench.drills.Drills.say;

import java.io.IOException;

/** Kills one node under load, sees the other carry on, kills that too, and starts both again. */
final class NodeKills {

    private NodeKills() {}

    static void run(Pair pair, int kills) throws IOException {
        Load load = new Load(pair);
        for (int round = 0; round * 2 < kills; round++) {
            // Each node is by turns the first to go, and by turns under an aimed kill.
            boolean aimFirst = round % 4 < 2;
            load.interrupt(round, aimFirst, pair.node(round)::kill);
            load.interrupt(round + 1, !aimFirst, pair.node(round + 1)::kill);
            pair.startBoth();
            say("%d kills: %s are back.", round * 2 + 2, pair.nodes());
        }
        load.awaitWritesOn(0);
        load.awaitWritesOn(1);
        load.stopAndVerify();
    }
}
