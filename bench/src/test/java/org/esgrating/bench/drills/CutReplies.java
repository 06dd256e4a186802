package org.esgrating.bench.drills;

import static org.esgrating.bench.drills.Drills.say;

import java.io.IOException;
import java.util.List;
import org.esgrating.bench.drills.Cases.Write;
import org.esgrating.bench.rig.Relay;

/** Breaks a connection just as the answer to a write comes back, so that whoever asked cannot know the outcome. */
record CutReplies(Pair pair, Relay toDatabase) {

    private static final int APPROVALS_FOR_EACH_OTHER_WRITE = 5;

    void run(int approvals) throws IOException {
        List<Relay> toNodes =
                List.of(new Relay(pair.node(0).port()), new Relay(pair.node(1).port()));
        say("-- the node's reply to the client");
        cut(pair.through(toNodes.stream().map(Relay::client).toList()), toNodes, "HTTP/1.1 20", approvals);
        say("-- the database's answer to COMMIT");
        cut(pair, List.of(toDatabase), "COMMIT", approvals);
        // It shows that the count of those already committed can be low, too.
        say("-- the database's answer to an INSERT, before the commit");
        cut(pair, List.of(toDatabase), "INSERT 0", approvals);
    }

    private static void cut(Pair pair, List<Relay> relays, String answer, int approvals) throws IOException {
        Load load = new Load(pair);
        int others = 0;
        for (int turn = 0; turn < approvals; turn++) {
            Relay relay = relays.get(turn % relays.size());
            cutOne(load, relay, Write.APPROVAL, answer);
            if (turn % APPROVALS_FOR_EACH_OTHER_WRITE == 0) {
                for (Write write : List.of(Write.REGION, Write.DOSSIER, Write.FILE, Write.PROPOSAL)) {
                    cutOne(load, relay, write, answer);
                    others++;
                }
            }
        }
        say("%d approvals and %d other writes were cut.", approvals, others);
        load.stopAndVerify();
    }

    private static void cutOne(Load load, Relay relay, Write write, String answer) {
        int before = relay.cuts();
        relay.cutNext(write.tag(), answer);
        load.rushUntil("a cut of " + write, () -> relay.cuts() > before);
    }
}
