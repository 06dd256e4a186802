package org.esgrating.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Wait;

/** The bytes that are reachable in a server, which {@code jcmd} counts after a full collection. */
final class LiveHeap {

    private static final int LEAST_SAMPLES = 8;
    private static final Duration PAUSE = Duration.ofMillis(200);
    private static final Pattern TOTAL = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");

    private LiveHeap() {}

    /** The most that was seen above the idle server's, while the job ran once or more. The true peak may be missed. */
    static long neededBy(Runnable job, Node node) {
        long idle = of(node);
        AtomicBoolean enough = new AtomicBoolean();
        CompletableFuture<Void> running = CompletableFuture.runAsync(() -> {
            do {
                job.run();
            } while (!enough.get());
        });
        long most = idle;
        for (int samples = 1; !running.isDone(); samples++) {
            Wait.pause(PAUSE);
            most = Math.max(most, of(node));
            enough.set(samples >= LEAST_SAMPLES);
        }
        running.join();
        return most - Math.min(idle, of(node));
    }

    static long of(Node node) {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        try {
            Process histogram = new ProcessBuilder(jcmd, String.valueOf(node.serverPid()), "GC.class_histogram")
                    .redirectErrorStream(true)
                    .start();
            String output = new String(histogram.getInputStream().readAllBytes(), UTF_8);
            Matcher total = TOTAL.matcher(output);
            if (!total.find()) {
                throw new IllegalStateException("jcmd said: " + output);
            }
            return Long.parseLong(total.group(1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
