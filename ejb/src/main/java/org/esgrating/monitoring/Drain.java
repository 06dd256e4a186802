package org.esgrating.monitoring;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.management.StandardMBean;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;

/**
 * Lets a node finish the requests that it has taken before it stops, and turns new ones away meanwhile. The launcher's
 * agent runs it on a signal, through JMX, since the two share no class loader.
 */
public final class Drain implements Runnable {

    public static final Drain OF_NODE = new Drain();

    public static final Fault STOPPING = new Fault(
            "request",
            "node-stopping",
            new Text(
                    "Этот узел останавливается и не принял запрос. Повторите его.",
                    "This node is stopping, and has not taken the request. Repeat it."));

    private static final Logger LOG = Logger.getLogger(Drain.class.getName());
    private static final String NAME = "org.esgrating:type=Drain";
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(25);
    private static final int PAUSE_MILLIS = 20;

    private final AtomicInteger working = new AtomicInteger();
    private volatile boolean stopping;

    Drain() {}

    public boolean isStopping() {
        return stopping;
    }

    /** Says whether the request may be served. Either way, {@link #leave} must follow. */
    boolean enter() {
        working.incrementAndGet();
        return !stopping;
    }

    void leave() {
        working.decrementAndGet();
    }

    /** Returns when no request is being served, or when it has waited long enough. */
    @Override
    public void run() {
        stopping = true;
        LOG.info(() -> "Stopping; requests to finish: " + working.get());
        long start = System.nanoTime();
        try {
            while (working.get() > 0 && System.nanoTime() - start < LONGEST_WAIT.toNanos()) {
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Offers it over JMX, or withdraws it. The EAR has two web modules, so either may come twice. */
    synchronized void offer(boolean offered) {
        try {
            ObjectName name = new ObjectName(NAME);
            if (ManagementFactory.getPlatformMBeanServer().isRegistered(name)) {
                ManagementFactory.getPlatformMBeanServer().unregisterMBean(name);
            }
            if (offered) {
                ManagementFactory.getPlatformMBeanServer().registerMBean(new StandardMBean(this, Runnable.class), name);
            }
        } catch (JMException e) {
            throw new IllegalStateException(e);
        }
    }
}
