package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;

import jakarta.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Reply;
import org.esgrating.bench.rig.Wait;

/** Writers that register, propose and approve with idempotency keys, and a reader that follows the feed. */
final class Load {

    private static final int WRITERS = 4;
    private static final int ACTIONS_OF_A_REGION = 3;
    private static final int WRITES_THAT_SHOW_RECOVERY = 10;
    private static final Duration SLOW_PACE = Duration.ofSeconds(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private final Pair pair;
    private final String mark = "Invented " + UUID.randomUUID();
    private final Retries writes = new Retries();
    private final Queue<JsonObject> acknowledged = new ConcurrentLinkedQueue<>();
    private final AtomicInteger regions = new AtomicInteger();
    private final AtomicInteger replayed = new AtomicInteger();
    private final long proposalsBefore;
    private final List<CompletableFuture<?>> writers;
    private final CompletableFuture<List<JsonObject>> reader;
    private volatile boolean flatOut;
    private volatile boolean stopping;

    Load(Pair pair) {
        this.pair = pair;
        proposalsBefore = pair.count("proposal");
        writers = IntStream.range(0, WRITERS)
                .<CompletableFuture<?>>mapToObj(each -> Together.inBackground(this::write))
                .toList();
        reader = Together.inBackground(this::readFeed);
    }

    /** Brings on a fault at a random moment while the writers go without pauses, and this node has a write in hand. */
    void interrupt(int turn, Runnable fault) {
        flatOut = true;
        awaitWritesOn(turn);
        Wait.pause(Duration.ofMillis(ThreadLocalRandom.current().nextInt(200)));
        long start = System.nanoTime();
        while (!writes.isWaitingOn(turn) && System.nanoTime() - start < LONGEST_WAIT.toNanos()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        fault.run();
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

    /** Lets each writer finish what it has begun, and compares what was acknowledged, read and stored. */
    void stopAndVerify() {
        stopping = true;
        await("the writers and the reader to finish", reader::isDone);
        List<JsonObject> seen = reader.join();
        long stored = pair.requireIntact();

        assertThat(seen.stream().map(Load::id))
                .as("the ids that the feed's reader saw")
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, seen.size()).boxed().toList());
        assertThat(seen)
                .as("the feed as it was read meanwhile, against the feed now")
                .isEqualTo(readFeed());
        assertThat(seen).as("the feed, against the table").hasSize((int) stored);
        List<JsonObject> promised =
                acknowledged.stream().sorted(Comparator.comparingLong(Load::id)).toList();
        assertThat(seen.stream().filter(action -> action.getString("reason", "").equals(mark)))
                .as("the stored actions, against the acknowledged ones")
                .isNotEmpty()
                .containsExactlyElementsOf(promised);
        assertThat(pair.count("proposal") - proposalsBefore).as("proposals").isEqualTo(promised.size());
        assertThat(pair.count("entity where name = '" + mark + "'"))
                .as("regions")
                .isEqualTo(regions.get());
        say(
                "%d acknowledged actions are each stored once, and were read once and in order; the chain is intact.",
                promised.size());
        say(
                "Writes were repeated %d times, %d after a connection broke; %d repeated approvals had been committed.",
                writes.repeats(), writes.cutOff(), replayed.get());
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
            long entity = post(201, pair::analyst, Requests.ENTITIES, Requests.region(mark))
                    .reply()
                    .id();
            regions.incrementAndGet();
            for (int i = 0; i < ACTIONS_OF_A_REGION && !stopping; i++) {
                String rating = Requests.rating(entity, Requests.today(), mark);
                long proposal = post(201, pair::analyst, Requests.PROPOSALS, rating)
                        .reply()
                        .id();
                Retries.Answer approval = post(200, pair::member, Requests.approval(proposal), "{}");
                List<JsonObject> actions = approval.reply().objects("actions");
                assertThat(actions).hasSize(1);
                acknowledged.add(actions.get(0));
                Instant recorded = OffsetDateTime.parse(actions.get(0).getString("recordedAt"))
                        .toInstant();
                replayed.addAndGet(recorded.isBefore(approval.sent()) ? 1 : 0);
                Wait.pause(flatOut ? Duration.ZERO : SLOW_PACE);
            }
        }
        return true;
    }

    private Retries.Answer post(int status, IntFunction<Client> user, String path, String json) {
        String key = UUID.randomUUID().toString();
        return writes.until(
                status, turn -> user.apply(turn).with("Idempotency-Key", key).post(path, json));
    }

    /** Follows the feed from its start, until it is empty after the writers have finished. */
    private List<JsonObject> readFeed() {
        Retries reads = new Retries();
        List<JsonObject> seen = new ArrayList<>();
        long next = 0;
        while (true) {
            boolean last = writers.stream().allMatch(CompletableFuture::isDone);
            String path = "/api/v1/actions?limit=1000&after=" + next;
            Reply page = reads.until(200, turn -> pair.member(turn).get(path)).reply();
            List<JsonObject> actions = page.objects("actions");
            if (last && actions.isEmpty()) {
                return seen;
            }
            seen.addAll(actions);
            next = page.json().getJsonNumber("next").longValueExact();
            Wait.pause(Duration.ofMillis(flatOut ? 10 : 200));
        }
    }

    private static long id(JsonObject action) {
        return action.getJsonNumber("id").longValueExact();
    }
}
