package org.esgrating.register.edition;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.ApprovedEditions;
import org.esgrating.storage.Availability;

/** Stocks the cache before the node serves, and then picks up what other nodes approve. */
@Singleton
@Startup
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class EditionWatch {

    private static final Logger LOG = Logger.getLogger(EditionWatch.class.getName());

    private final AtomicBoolean looking = new AtomicBoolean();

    @Inject
    ApprovedEditions approved;

    @Inject
    Availability database;

    @Inject
    Catalog catalog;

    // A failure stops the deployment: a node without its editions would give wrong grades.
    @PostConstruct
    void start() {
        approved.refresh();
        catalog.beforeRefusing(this::look);
    }

    @Schedule(hour = "*", minute = "*", second = "*/3", persistent = false)
    void onSchedule() {
        if (!looking.compareAndSet(false, true)) {
            return;
        }
        try {
            look();
        } finally {
            looking.set(false);
        }
    }

    private void look() {
        try {
            if (database.isUp()) {
                approved.refresh();
            }
        } catch (RuntimeException failure) {
            // The server cancels a timer that keeps throwing.
            LOG.log(Level.WARNING, "New editions could not be loaded; the next run will try again", failure);
        }
    }
}
