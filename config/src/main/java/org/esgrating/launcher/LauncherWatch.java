package org.esgrating.launcher;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A Java agent in the server's JVM that stops it when the launcher is gone, even by {@code kill -9}. The server's
 * standard input is a pipe from the launcher, which the system closes when the launcher dies.
 */
public final class LauncherWatch {

    private LauncherWatch() {}

    public static void premain(String options) {
        Thread watch = new Thread(LauncherWatch::exitWithLauncher, "launcher-watch");
        watch.setDaemon(true);
        watch.start();
    }

    @SuppressWarnings("SystemExitOutsideMain")
    private static void exitWithLauncher() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException ignored) {
            // A broken pipe means the same as a closed one.
        }
        System.exit(0);
    }
}
