package org.esgrating.storage;

import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.logging.Logger;

/** Frees the requests that were already waiting when the database fell silent. They end as in any other outage. */
@Singleton
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SilenceWatch {

    private static final Logger LOG = Logger.getLogger(SilenceWatch.class.getName());

    // One missed answer may be a pause under load, which long work should outlive.
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    @Inject
    Availability database;

    @Schedule(hour = "*", minute = "*", second = "*/2", persistent = false)
    void onSchedule() {
        if (database.isDownFor(PATIENCE)) {
            int aborted = AbortableSource.abortAll();
            if (aborted > 0) {
                LOG.warning(() -> "The database is still unavailable; connections broken off: " + aborted);
            }
        }
    }
}
