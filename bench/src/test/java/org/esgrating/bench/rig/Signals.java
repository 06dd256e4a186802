package org.esgrating.bench.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Signals to processes that the rig has started. */
final class Signals {

    private Signals() {}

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
}
