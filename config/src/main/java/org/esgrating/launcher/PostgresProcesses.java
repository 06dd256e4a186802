package org.esgrating.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The processes of one data folder's PostgreSQL. They are known by their program, since process ids are reused. */
final class PostgresProcesses {

    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);
    private static final int PAUSE_MILLIS = 50;
    private static final int PORT_LINE = 3;

    private final Path pidFile;
    private final Path programs;

    PostgresProcesses(Path folder) throws IOException {
        pidFile = DataDirectory.clusterIn(folder).resolve("postmaster.pid");
        programs = DataDirectory.programsIn(folder.toRealPath());
    }

    Optional<ProcessHandle> postmaster() throws IOException {
        return number(0).flatMap(ProcessHandle::of).filter(this::isOurs);
    }

    /** The port of the live server. */
    Optional<Integer> port() throws IOException {
        return postmaster().isPresent() ? number(PORT_LINE).map(Long::intValue) : Optional.empty();
    }

    boolean anyRuns() {
        return ProcessHandle.allProcesses().anyMatch(this::isOurs);
    }

    /** Ends what a killed launcher or a killed postmaster left. One busy process would keep a new server out. */
    void endAll() throws IOException {
        Optional<ProcessHandle> postmaster = postmaster();
        postmaster.ifPresent(ProcessHandle::destroy);
        awaitEnd(postmaster.stream().toList());
        List<ProcessHandle> left =
                ProcessHandle.allProcesses().filter(this::isOurs).toList();
        left.forEach(ProcessHandle::destroyForcibly);
        awaitEnd(left);
        // Its process id may have gone to another program, which PostgreSQL would take for itself.
        Files.deleteIfExists(pidFile);
    }

    // Not onExit(): where nothing reaps orphans, a dead one stays listed, but without its program.
    private void awaitEnd(List<ProcessHandle> processes) {
        long start = System.nanoTime();
        while (processes.stream().anyMatch(this::isOurs) && System.nanoTime() - start < TIME_TO_STOP.toNanos()) {
            try {
                Thread.sleep(PAUSE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }

    private boolean isOurs(ProcessHandle process) {
        return process.info().command().orElse("").startsWith(programs + "/");
    }

    private Optional<Long> number(int line) throws IOException {
        try {
            return Files.readString(pidFile, ISO_8859_1)
                    .lines()
                    .skip(line)
                    .findFirst()
                    .filter(text -> text.matches("\\d{1,10}"))
                    .map(Long::valueOf);
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }
}
