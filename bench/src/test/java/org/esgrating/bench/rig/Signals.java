package org.esgrating.bench.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Signals to processes that the rig has started. */
final class Signals {

    private Signals() {}

    /** Holds a server and all that it has started still, or lets them go on. */
    static void freezeTree(@Nullable ProcessHandle main, boolean frozen) {
        // The main one first, so that it starts no new process while its old ones are listed.
        send(frozen ? "STOP" : "CONT", Stream.ofNullable(main).toList());
        send(frozen ? "STOP" : "CONT", tree(main));
    }

    static void killTree(@Nullable ProcessHandle main) {
        send("STOP", Stream.ofNullable(main).toList());
        kill(tree(main));
    }

    /** Sends SIGKILL, and waits until they are gone. */
    static void kill(List<ProcessHandle> processes) {
        processes.forEach(ProcessHandle::destroyForcibly);
        // Where nothing reaps orphans, a dead one stays listed, but without its program.
        Wait.until(
                "the killed processes to end",
                Duration.ofSeconds(30),
                () -> processes.stream().allMatch(each -> each.info().command().isEmpty()));
    }

    static void send(String signal, List<ProcessHandle> processes) {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "kill -s " + signal + " \"$@\"", "kill"));
        processes.stream().filter(ProcessHandle::isAlive).forEach(each -> command.add(String.valueOf(each.pid())));
        try {
            // One of them may have just ended, so the exit status says nothing.
            new ProcessBuilder(command)
                    .redirectError(Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<ProcessHandle> tree(@Nullable ProcessHandle main) {
        return Stream.ofNullable(main)
                .flatMap(each -> Stream.concat(Stream.of(each), each.descendants()))
                .toList();
    }
}
