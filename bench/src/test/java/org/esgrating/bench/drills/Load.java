package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.esgrating.bench.rig.Reply;
import org.esgrating.bench.rig.Wait;

/** Writers that go through {@link Cases}, a reader that follows the feed, and a webhook that gets every change. */
final class Load {

    private static final int WRITERS = 4;
    private static final int WRITES_THAT_SHOW_RECOVERY = 4;
    private static final Duration SLOW_PACE = Duration.ofSeconds(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(3);

    private final Pair pair;
    private final Retries writes = new Retries();
    private final Cases cases;
    private final Receiver receiver;
    private final List<CompletableFuture<?>> writers;
    private final CompletableFuture<List<JsonObject>> reader;
    private volatile boolean flatOut;
    private volatile boolean stopping;

    Load(Pair pair) throws IOException {
        this.pair = pair;
        receiver = new Receiver(pair);
        cases = new Cases(pair, writes);
        writers = IntStream.range(0, WRITERS)
                .<CompletableFuture<?>>mapToObj(each -> Together.inBackground(this::write))
                .toList();
        reader = Together.inBackground(this::readFeed);
    }

    /**
     * Brings on a fault while the writers go without pauses. An aimed one comes when this node has just committed an
     * approval, whose reply is then lost. Any other comes at a random moment when the node has a write in hand.
     */
    void interrupt(int turn, boolean aimed, Runnable fault) {
        flatOut = true;
        awaitWritesOn(turn);
        if (aimed) {
            CompletableFuture<?> struck = cases.loseNextApproval(turn, fault);
            await("an approval on " + pair.node(turn), struck::isDone);
        } else {
            Wait.pause(Duration.ofMillis(ThreadLocalRandom.current().nextInt(200)));
            long start = System.nanoTime();
            while (!writes.isWaitingOn(turn) && System.nanoTime() - start < LONGEST_WAIT.toNanos()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            }
            fault.run();
        }
        flatOut = false;
    }

    /** Lets the writers go without pauses until the condition holds. */
    void rushUntil(String what, BooleanSupplier condition) {
        flatOut = true;
        await(what, condition);
        flatOut = false;
    }

    /** Waits until the node has acknowledged some more writes. */
    void awaitWritesOn(int turn) {
        int enough = writes.answeredBy(turn) + WRITES_THAT_SHOW_RECOVERY;
        await(pair.node(turn) + " to take writes", () -> writes.answeredBy(turn) >= enough);
    }

    /** Waits for the replies to the writes that are in flight, or start within a second, and says how long it took. */
    Duration awaitWritesInFlight(Duration limit) {
        Instant soon = Instant.now().plusSeconds(1);
        return Wait.until(
                "replies to the writes in flight",
                limit,
                () -> Instant.now().isAfter(soon) && !writes.isWaitingSince(soon));
    }

    /** Lets each writer finish what it has begun, and compares what was acknowledged, read, posted and stored. */
    void stopAndVerify() {
        stopping = true;
        await("the writers and the reader to finish", reader::isDone);
        List<JsonObject> seen = reader.join();
        long stored = pair.requireIntact();

        assertThat(seen.stream().map(Requests::id))
                .as("the ids that the feed's reader saw")
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, seen.size()).boxed().toList());
        assertThat(seen)
                .as("the feed as it was read meanwhile, against the feed now")
                .isEqualTo(readFeed());
        assertThat(seen).as("the feed, against the table").hasSize((int) stored);
        cases.verify(seen);
        say("Writes were repeated %d times, %d after a connection broke.", writes.repeats(), writes.cutOff());
        receiver.verifyAndClose(stored);
    }

    private void await(String what, BooleanSupplier condition) {
        Wait.until(what, LONGEST_WAIT, () -> {
            // A violation that a writer or the reader met comes out here.
            writers.forEach(writer -> writer.getNow(null));
            reader.getNow(null);
            return condition.getAsBoolean();
        });
    }

    private boolean write() {
        while (!stopping) {
            cases.rateRegion(this::rest);
        }
        return true;
    }

    private void rest() {
        long start = System.nanoTime();
        Wait.until(
                "a rest", LONGEST_WAIT, () -> flatOut || stopping || System.nanoTime() - start > SLOW_PACE.toNanos());
    }

    /** Follows the feed from its start, until it is empty after the writers have finished. */
    private List<JsonObject> readFeed() {
        Retries reads = new Retries();
        List<JsonObject> seen = new ArrayList<>();
        while (true) {
            boolean last = writers.stream().allMatch(CompletableFuture::isDone);
            String path = seen.isEmpty() ? Requests.FEED : Requests.feedAfter(seen.get(seen.size() - 1));
            Reply page = reads.until(200, turn -> pair.member(turn).get(path)).reply();
            List<JsonObject> actions = page.objects("actions");
            if (last && actions.isEmpty()) {
                return seen;
            }
            seen.addAll(actions);
            Wait.pause(Duration.ofMillis(flatOut ? 20 : 200));
        }
    }
}
