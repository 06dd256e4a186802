package org.esgrating.bench.drills;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Calls that race. */
final class Together {

    private Together() {}

    /** Makes the calls, numbered from 0, on threads that are released at one moment. */
    static <T> List<T> run(int count, IntFunction<T> call) {
        Phaser gate = new Phaser(count);
        List<CompletableFuture<T>> calls = IntStream.range(0, count)
                .mapToObj(number -> inBackground(() -> {
                    gate.arriveAndAwaitAdvance();
                    return call.apply(number);
                }))
                .toList();
        return calls.stream().map(CompletableFuture::join).toList();
    }

    static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }
}
