package org.esgrating.register.action;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Schedule;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esgrating.access.Roles;

/** Records the expiries that are due, and reminds of those that are near: every quarter of an hour on each node, and on demand. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ExpiryService {

    private static final Logger LOG = Logger.getLogger(ExpiryService.class.getName());

    @Inject
    ExpiryRecorder recorder;

    @Inject
    ExpiryReminders reminders;

    /** Records every expiry that is due, and says how many. It is safe to repeat, so it takes no idempotency key. */
    @RolesAllowed(Roles.ADMIN)
    public int recordDue() {
        int total = 0;
        for (int batch = recorder.recordBatch(); batch > 0; batch = recorder.recordBatch()) {
            total += batch;
        }
        int reminded;
        do {
            reminded = reminders.remindBatch();
        } while (reminded > 0);
        return total;
    }

    @Schedule(hour = "*", minute = "*/15", persistent = false)
    void onSchedule() {
        try {
            recordDue();
        } catch (RuntimeException failure) {
            // The server cancels a timer that keeps throwing.
            LOG.log(Level.WARNING, "Expiries could not be recorded; the next run will try again", failure);
        }
    }
}
