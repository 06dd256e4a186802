package org.esgrating.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Everything that the launcher has started. A signal may come at any moment, so starting and stopping take turns. */
final class Running {

    interface Starter<T extends Closeable> {
        T start() throws IOException, LaunchException;
    }

    private final Deque<Closeable> parts = new ArrayDeque<>();
    private volatile boolean stopping;

    synchronized <T extends Closeable> T start(Starter<T> starter) throws IOException, LaunchException {
        if (stopping) {
            throw new LaunchException("The start was interrupted.", "Запуск прерван.");
        }
        T part = starter.start();
        parts.push(part);
        return part;
    }

    boolean isStopping() {
        return stopping;
    }

    /** Stops the parts, last first. One that fails does not keep the others running. */
    void stop() {
        // Before the lock, so that a start that holds it gives up.
        stopping = true;
        closeParts();
    }

    private synchronized void closeParts() {
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (IOException | RuntimeException e) {
                new Console().warn("Could not clean up / Не удалось освободить ресурсы: " + e);
            }
        }
    }
}
