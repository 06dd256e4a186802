package org.esgrating.bench.drills;

import static org.esgrating.bench.drills.Drills.say;

import java.io.IOException;
import org.esgrating.bench.rig.Node;

/** Kills one node under load, sees the other carry on, kills that too, and starts both again. */
final class NodeKills {

    private NodeKills() {}

    static void run(Pair pair, int kills) throws IOException {
        Load load = new Load(pair);
        for (int round = 0; round * 2 < kills; round++) {
            for (int turn = round; turn < round + 2; turn++) {
                load.interrupt(turn, pair.node(turn)::kill);
            }
            for (Node node : pair.nodes()) {
                node.start();
            }
            pair.nodes().forEach(Node::awaitReady);
            say("%d kills: both nodes are back.", round * 2 + 2);
        }
        load.awaitWritesOn(0);
        load.awaitWritesOn(1);
        load.stopAndVerify();
    }
}
