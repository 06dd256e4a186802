package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntFunction;
import org.esgrating.bench.rig.Reply;
import org.esgrating.bench.rig.Wait;

/** A client behind a balancer: it takes the nodes in turn, and repeats after a broken connection, a 502 or a 503, only. */
final class Retries {

    private static final Duration PAUSE = Duration.ofMillis(100);

    /** A reply, when the attempt that got it was sent, and whether there were others before it. */
    record Answer(Reply reply, Instant sent, boolean repeated) {}

    private record Attempt(int node, Instant sent) {}

    private final AtomicInteger turns = new AtomicInteger();
    private final AtomicInteger repeats = new AtomicInteger();
    private final AtomicInteger cutOff = new AtomicInteger();
    private final Map<Thread, Attempt> inFlight = new ConcurrentHashMap<>();
    private final AtomicIntegerArray answered = new AtomicIntegerArray(2);

    /** Calls a node, by its number, until one gives this status. */
    Answer until(int status, IntFunction<Reply> call) {
        int first = turns.getAndIncrement();
        for (int turn = first; ; turn++) {
            int node = turn % 2;
            Instant sent = Instant.now();
            inFlight.put(Thread.currentThread(), new Attempt(node, sent));
            try {
                Reply reply = call.apply(node);
                if (reply.status() == 502) {
                    // So nginx tells of a node's broken connection.
                    cutOff.incrementAndGet();
                } else if (reply.status() != 503) {
                    answered.incrementAndGet(node);
                    return new Answer(reply.expect(status), sent, turn > first);
                } else {
                    assertThat(reply.header("Retry-After"))
                            .as("Retry-After of %s", reply)
                            .isPresent();
                }
            } catch (UncheckedIOException noReply) {
                cutOff.addAndGet(noReply.getCause() instanceof ConnectException ? 0 : 1);
            } finally {
                inFlight.remove(Thread.currentThread());
            }
            repeats.incrementAndGet();
            Wait.pause(PAUSE);
        }
    }

    boolean isWaitingOn(int turn) {
        return inFlight.values().stream().anyMatch(attempt -> attempt.node() == turn % 2);
    }

    boolean isWaitingSince(Instant moment) {
        return inFlight.values().stream().anyMatch(attempt -> attempt.sent().isBefore(moment));
    }

    int answeredBy(int turn) {
        return answered.get(turn % 2);
    }

    int repeats() {
        return repeats.get();
    }

    int cutOff() {
        return cutOff.get();
    }
}
