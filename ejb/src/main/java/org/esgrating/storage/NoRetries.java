package org.esgrating.storage;

import org.eclipse.persistence.config.SessionCustomizer;
import org.eclipse.persistence.sessions.Session;

/** Keeps EclipseLink from repeating a failed read for ten seconds. The caller is told at once, and repeats it all. */
// The interface's successor is newer than Payara's EclipseLink.
@SuppressWarnings({"deprecation", "removal"})
public class NoRetries implements SessionCustomizer {

    @Override
    public void customize(Session session) {
        session.getLogin().setQueryRetryAttemptCount(0);
    }
}
