package org.esgrating.bench.rig;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waiting, with a limit. */
public final class Wait {

    private static final Duration PAUSE = Duration.ofMillis(100);

    private Wait() {}

    /** Polls until the condition holds, and says how long that took. */
    public static Duration until(String what, Duration limit, BooleanSupplier condition) {
        return until(what, limit, PAUSE, condition);
    }

    public static Duration until(String what, Duration limit, Duration pause, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > limit.toNanos()) {
                throw new AssertionError("Waited " + limit.toSeconds() + " s in vain for " + what);
            }
            pause(pause);
        }
        return Duration.ofNanos(System.nanoTime() - start);
    }

    public static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
