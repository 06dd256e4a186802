package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;
import static org.esgrating.bench.drills.Drills.seconds;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.esgrating.bench.rig.Client;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Reply;
import org.esgrating.bench.rig.Rig;
import org.esgrating.bench.rig.Wait;

/**
 * Sends a node with a small heap nearly the largest request of each kind that it admits: alone, and then many at once.
 * An out-of-memory error would end the node, and so the drill.
 */
final class Overload {

    private static final String JAVA_OPTIONS = "-Xmx384m -XX:+ExitOnOutOfMemoryError -XX:TieredStopAtLevel=1";
    private static final int CROWD = 24;

    private final Node node;
    private final Client analyst;
    private final List<Duration> smallScores = new ArrayList<>();

    private Overload(Node node) {
        this.node = node;
        this.analyst = node.client().key(node.admin().newKey("analyst", "analyst"));
    }

    static void run(Rig rig) throws IOException {
        say("== overload");
        rig.database().start();
        Node node = rig.node(JAVA_OPTIONS).start().awaitReady();
        Requests.requireScoring(node.client());
        Overload drill = new Overload(node);
        HeavyWork.all().forEach(drill::overloadWith);
        assertThat(node.isRunning()).isTrue();
        assertThat(node.log()).doesNotContain("OutOfMemoryError");
        say(
                "Meanwhile all %d small scores were answered, the slowest in %.1f s.",
                drill.smallScores.size(), seconds(Collections.max(drill.smallScores)));
    }

    private void overloadWith(HeavyWork work) {
        int size = work.firstSize();
        Reply alone = send(work, work.body().apply(size));
        while (!isAdmitted(alone)) {
            // With no rival, a refusal for being busy would mean that an earlier request has not given its room back.
            assertThat(isBusy(alone)).as("%s", alone).isFalse();
            size = size * 4 / 5;
            alone = send(work, work.body().apply(size));
        }
        assertThat(alone.status()).as("%s", alone).isIn(work.outcomes());

        byte[] body = work.body().apply(size);
        CompletableFuture<List<Boolean>> crowd = Together.inBackground(() -> Together.run(CROWD, each -> {
            Reply reply = send(work, body);
            if (isBusy(reply)) {
                assertThat(reply.status()).isEqualTo(503);
                assertThat(reply.header("Retry-After")).isPresent();
                return false;
            }
            assertThat(isAdmitted(reply) && work.outcomes().contains(reply.status()))
                    .as("%s", reply)
                    .isTrue();
            return true;
        }));
        while (!crowd.isDone()) {
            smallScores.add(Requests.requireScoring(node.client()).time());
            Wait.pause(Duration.ofMillis(200));
        }
        int served = Collections.frequency(crowd.join(), true);
        assertThat(served).as("requests served").isPositive();
        say("%,d %s: %d served, %d told to retry.", size, work.name(), served, CROWD - served);
    }

    private Reply send(HeavyWork work, byte[] body) {
        Reply reply = analyst.post(work.path(), work.type(), body);
        assertThat(says(reply, "internal-error")).as("%s", reply).isFalse();
        return reply;
    }

    private static boolean isAdmitted(Reply reply) {
        return !isBusy(reply) && !says(reply, "-Xmx");
    }

    private static boolean isBusy(Reply reply) {
        // With no processor to spare, new connections to the database may time out too.
        return says(reply, "overloaded") || says(reply, "database-unavailable");
    }

    private static boolean says(Reply reply, String words) {
        return reply.status() >= 400 && reply.text().contains(words);
    }
}
