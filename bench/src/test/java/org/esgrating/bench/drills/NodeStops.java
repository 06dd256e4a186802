package org.esgrating.bench.drills;

import static org.esgrating.bench.drills.Drills.say;
import static org.esgrating.bench.drills.Drills.spread;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Reply;
import org.esgrating.bench.rig.Wait;

/** Sends each node SIGTERM under load. The load takes any reply but its own or a 503 for a violation. */
record NodeStops(Pair pair) {

    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final Duration HELD_FOR = Duration.ofSeconds(3);
    private static final String WATCHLIST = """
            {"name": "Invented %d", "positions": [{"key": "1", "inn": "0012345673"}]}""";

    void run(int stops) throws IOException {
        Load load = new Load(pair);
        List<Duration> exits = new ArrayList<>();
        for (int round = 0; round * 2 < stops; round++) {
            Node first = pair.node(round);
            load.interrupt(round, false, first::terminate);
            long signalled = System.nanoTime();
            load.rushUntil(first + " to stop", () -> !first.isRunning());
            exits.add(Duration.ofNanos(System.nanoTime() - signalled));

            load.awaitWritesOn(round + 1);
            stopDuringAWrite(round + 1);
            pair.startBoth();
            say("%d stops: %s are back.", round * 2 + 2, pair.nodes());
        }
        load.stopAndVerify();
        say("Each write that was held up was finished. With none held up, a node was gone in %s.", spread(exits));
    }

    /** A lock keeps a write waiting until well after the signal. */
    private void stopDuringAWrite(int turn) {
        Node node = pair.node(turn);
        try (Connection gate = pair.database().connect();
                Statement sql = gate.createStatement()) {
            gate.setAutoCommit(false);
            sql.execute("lock table watchlist in share mode");
            CompletableFuture<Reply> held = Together.inBackground(
                    () -> pair.analyst(turn).post("/api/v1/watchlists", WATCHLIST.formatted(System.nanoTime())));
            Wait.until(
                    "the write to wait",
                    PATIENCE,
                    () -> held.isDone()
                            || pair.count("pg_locks where not granted and relation = 'watchlist'::regclass") > 0);
            node.terminate();
            Wait.pause(HELD_FOR);
            node.client().get("/health/ready").expect(503);
            gate.rollback();
            held.join().expect(201);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        Wait.until(node + " to stop", PATIENCE, () -> !node.isRunning());
    }
}
