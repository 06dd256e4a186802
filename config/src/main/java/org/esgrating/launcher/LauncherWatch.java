package org.esgrating.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * A Java agent that stops the server's JVM in good order: on a signal, and when the launcher is gone, even by
 * {@code kill -9}. The server's standard input is a pipe from the launcher, which the system closes when it dies.
 * Payara Server has no launcher, so there the agent is given the option {@code signals}.
 */
public final class LauncherWatch {

    private static final int STOPPED_BY_SIGTERM = 143;
    private static final int MILLIS_FOR_LAST_BYTES = 300;

    private LauncherWatch() {}

    public static void premain(String options) throws ReflectiveOperationException {
        stopOnSignals();
        if ("signals".equals(options)) {
            return;
        }
        Thread watch = new Thread(LauncherWatch::stopWithLauncher, "launcher-watch");
        watch.setDaemon(true);
        watch.start();
    }

    /** A shutdown hook would run beside the server's own, which takes the application apart under its requests. */
    // By reflection, since the compiler always warns of this class, though the JDK keeps it for want of another.
    private static void stopOnSignals() throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
        Object handler = Proxy.newProxyInstance(
                LauncherWatch.class.getClassLoader(), new Class<?>[] {handlerType}, (self, method, given) -> {
                    stop();
                    return null;
                });
        for (String name : List.of("TERM", "INT", "HUP")) {
            signal.getMethod("handle", signal, handlerType)
                    .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
        }
    }

    private static void stopWithLauncher() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException ignored) {
            // A broken pipe means the same as a closed one.
        }
        stop();
    }

    private static void stop() {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(new ObjectName("org.esgrating:type=Drain"), "run", null, null);
            Thread.sleep(MILLIS_FOR_LAST_BYTES);
        } catch (JMException | InterruptedException ignored) {
            // The application is not deployed yet, so it has nothing to finish.
        } finally {
            // Not exit: the server would undeploy with its port still open, and answer 404 and 500 meanwhile.
            Runtime.getRuntime().halt(STOPPED_BY_SIGTERM);
        }
    }
}
