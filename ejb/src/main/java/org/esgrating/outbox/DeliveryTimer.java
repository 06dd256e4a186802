package org.esgrating.outbox;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esgrating.monitoring.Drain;
import org.esgrating.storage.Availability;

/** Sets the couriers to work on each node. Each has a few threads, so that one slow receiver holds up no other. */
@Singleton
@Startup
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class DeliveryTimer {
    private static final Logger LOG = Logger.getLogger(DeliveryTimer.class.getName());
    private static final int THREADS_EACH = 4;

    private final List<Crew> crews = new ArrayList<>();
    private volatile boolean stopped;

    @Inject
    Instance<Courier> couriers;

    @Inject
    Availability database;

    @Resource
    ManagedExecutorService threads;

    private record Crew(Courier courier, Semaphore idle) {}

    // Asking reads the operator's settings, so a wrong one stops the deployment.
    @PostConstruct
    void start() {
        couriers.stream().filter(Courier::isOn).forEach(each -> crews.add(new Crew(each, new Semaphore(THREADS_EACH))));
    }

    @PreDestroy
    void stop() {
        stopped = true;
    }

    @Schedule(hour = "*", minute = "*", second = "*/2", persistent = false)
    void onSchedule() {
        for (Crew crew : crews) {
            if (crew.idle().tryAcquire()) {
                try {
                    threads.execute(() -> work(crew));
                } catch (RuntimeException refused) {
                    // The server cancels a timer that keeps throwing.
                    crew.idle().release();
                    LOG.log(Level.WARNING, "Delivery could not start; the next run will try again", refused);
                }
            }
        }
    }

    private void work(Crew crew) {
        try {
            boolean more = true;
            while (more && !stopped && !Drain.OF_NODE.isStopping() && database.isUp()) {
                more = crew.courier().deliverNext();
            }
        } catch (RuntimeException failure) {
            LOG.log(Level.WARNING, "Delivery broke off; the next run will try again", failure);
        } finally {
            crew.idle().release();
        }
    }
}
