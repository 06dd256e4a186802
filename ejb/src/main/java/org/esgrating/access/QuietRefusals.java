package org.esgrating.access;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import java.util.logging.Filter;
import java.util.logging.Logger;
import org.esgrating.request.Failures;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a stack trace out of the log when a call merely lacks a role, or finds the database down. The server logs both
 * as it would a defect; its one-line notice of the call stays.
 */
@Singleton
@Startup
public class QuietRefusals {

    private final Logger containerLog = Logger.getLogger("jakarta.enterprise.ejb.container");
    private final @Nullable Filter earlier = containerLog.getFilter();

    @PostConstruct
    void install() {
        containerLog.setFilter(
                entry -> !isExpected(entry.getThrown()) && (earlier == null || earlier.isLoggable(entry)));
    }

    @PreDestroy
    void remove() {
        containerLog.setFilter(earlier);
    }

    private static boolean isExpected(@Nullable Throwable failure) {
        return failure != null && Failures.refusal(failure).isPresent();
    }
}
