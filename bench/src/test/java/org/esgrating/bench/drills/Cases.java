package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.bench.rig.Reply;
import org.jspecify.annotations.Nullable;

/** The writers' work, and all that they were promised: each region is rated from a dossier with a file, and twice more. */
final class Cases {

    private static final int LARGEST_FILE = 300_000;

    /** Each write's idempotency key, or its file's name, begins with its tag, by which a relay knows it. */
    enum Write {
        REGION,
        DOSSIER,
        FILE,
        PROPOSAL,
        APPROVAL;

        String tag() {
            return name() + "-write-";
        }

        String newKey() {
            return tag() + UUID.randomUUID();
        }
    }

    private record Aim(int node, Runnable fault, CompletableFuture<?> struck) {}

    private final Pair pair;
    private final Retries writes;
    private final String mark = "Invented " + UUID.randomUUID();
    private final Map<String, Long> rowsBefore;
    private final Queue<JsonObject> acknowledged = new ConcurrentLinkedQueue<>();
    private final Map<String, Long> seedsOfFiles = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable Aim> aim = new AtomicReference<>();
    private final AtomicInteger repeated = new AtomicInteger();
    private final AtomicInteger committedBefore = new AtomicInteger();
    private final AtomicInteger lostOnPurpose = new AtomicInteger();

    Cases(Pair pair, Retries writes) {
        this.pair = pair;
        this.writes = writes;
        rowsBefore = Stream.of("entity", "dossier", "dossier_file", "proposal")
                .collect(Collectors.toMap(Function.identity(), pair::count));
    }

    void rateRegion(Runnable rest) {
        long entity = create(Write.REGION, Requests.ENTITIES, Requests.region(mark));
        String dossier = Requests.DOSSIERS + "/" + create(Write.DOSSIER, Requests.DOSSIERS, Requests.dossier(entity));
        attachFile(dossier);
        approve(create(Write.PROPOSAL, dossier + "/propose", "{\"reason\": \"%s\"}".formatted(mark)));
        rest.run();
        for (int i = 0; i < 2; i++) {
            approve(create(Write.PROPOSAL, Requests.PROPOSALS, Requests.rating(entity, Requests.today(), mark)));
            rest.run();
        }
    }

    /** When this node next acknowledges an approval, the fault comes at once, and the writer never sees the reply. */
    CompletableFuture<?> loseNextApproval(int turn, Runnable fault) {
        Aim next = new Aim(turn % 2, fault, new CompletableFuture<>());
        aim.set(next);
        return next.struck();
    }

    /** Compares the feed, the tables and the files with what was acknowledged. */
    void verify(List<JsonObject> feed) {
        List<JsonObject> promised = acknowledged.stream()
                .sorted(Comparator.comparingLong(Requests::id))
                .toList();
        assertThat(feed.stream().filter(action -> action.getString("reason", "").equals(mark)))
                .as("the stored actions, against the acknowledged ones")
                .isNotEmpty()
                .containsExactlyElementsOf(promised);
        rowsBefore.forEach((table, before) -> assertThat(pair.count(table) - before)
                .as("new rows of %s", table)
                .isEqualTo(table.equals("proposal") ? promised.size() : seedsOfFiles.size()));
        seedsOfFiles.forEach((path, seed) -> assertThat(
                        writes.until(200, turn -> pair.analyst(turn).get(path))
                                .reply()
                                .response()
                                .body())
                .as(path)
                .isEqualTo(file(seed)));
        say(
                "%d acknowledged actions, and %d dossiers with their files, are each stored once; the chain is intact.",
                promised.size(), seedsOfFiles.size());
        say(
                "%d approvals were repeated; %d of them had already been committed, %d of those under an aimed fault.",
                repeated.get(), committedBefore.get(), lostOnPurpose.get());
    }

    private long create(Write write, String path, String json) {
        String key = write.newKey();
        return writes.until(
                        201,
                        turn -> pair.analyst(turn).with("Idempotency-Key", key).post(path, json))
                .reply()
                .id();
    }

    private void attachFile(String dossier) {
        long seed = ThreadLocalRandom.current().nextLong();
        String path = dossier + "/files?question=e.spending&name=" + Write.FILE.newKey();
        Reply kept = writes.until(201, turn -> pair.analyst(turn).post(path, "application/octet-stream", file(seed)))
                .reply();
        seedsOfFiles.put(dossier + "/files/" + kept.id(), seed);
    }

    private void approve(long proposal) {
        String key = Write.APPROVAL.newKey();
        List<JsonObject> lost = new ArrayList<>();
        Retries.Answer approval = writes.until(200, node -> {
            Reply reply = pair.member(node).with("Idempotency-Key", key).post(Requests.approval(proposal), "{}");
            Aim due = aim.get();
            if (due != null
                    && due.node() == node
                    && reply.status() == 200
                    && lost.isEmpty()
                    && aim.compareAndSet(due, null)) {
                due.fault().run();
                due.struck().complete(null);
                lost.addAll(reply.objects("actions"));
                throw new UncheckedIOException(new IOException("The reply is lost on purpose"));
            }
            return reply;
        });
        List<JsonObject> actions = approval.reply().objects("actions");
        assertThat(actions)
                .as("the actions of an approval, against those in its lost reply")
                .hasSize(1)
                .containsAll(lost);
        acknowledged.add(actions.get(0));
        if (approval.repeated()) {
            Instant recorded =
                    OffsetDateTime.parse(actions.get(0).getString("recordedAt")).toInstant();
            repeated.incrementAndGet();
            committedBefore.addAndGet(recorded.isBefore(approval.sent()) ? 1 : 0);
            lostOnPurpose.addAndGet(lost.size());
        }
    }

    private static byte[] file(long seed) {
        Random random = new Random(seed);
        byte[] bytes = new byte[1 + random.nextInt(LARGEST_FILE)];
        random.nextBytes(bytes);
        return bytes;
    }
}
