package org.esgrating.it.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test started. It and its descendants end with the test JVM, however the tests went. */
public final class ChildProcess implements AutoCloseable {

    private static final long MINUTES_TO_START = 5;
    private static final long SECONDS_TO_STOP = 20;

    private final Process process;
    private final Path output;

    public ChildProcess(ProcessBuilder command, Path output) throws IOException {
        this.output = output;
        process = command.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public String output() throws IOException {
        return new String(Files.readAllBytes(output), UTF_8);
    }

    /** The process itself, then all that it has started. */
    public List<ProcessHandle> tree() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    public int awaitExit() {
        return process.onExit()
                .orTimeout(MINUTES_TO_START, TimeUnit.MINUTES)
                .join()
                .exitValue();
    }

    public void await(Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            if (!process.isAlive() || System.nanoTime() - start > TimeUnit.MINUTES.toNanos(MINUTES_TO_START)) {
                close();
                throw new IllegalStateException("The server did not start:\n" + output());
            }
            Thread.sleep(200);
        }
    }

    @Override
    public void close() {
        if (!process.isAlive()) {
            return;
        }
        List<ProcessHandle> tree = tree();
        process.destroy();
        process.onExit()
                .completeOnTimeout(process, SECONDS_TO_STOP, TimeUnit.SECONDS)
                .join();
        tree.forEach(ProcessHandle::destroyForcibly);
    }
}
