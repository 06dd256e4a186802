package org.esgrating.storage;

import org.eclipse.persistence.sessions.SessionEvent;
import org.eclipse.persistence.sessions.SessionEventAdapter;

/** Keeps EclipseLink from repeating a failed read for ten seconds. The caller is told at once, and repeats it all. */
// A listener, because Payara 6 and 7 have no session customizer in common.
public class NoRetries extends SessionEventAdapter {

    @Override
    public void preLogin(SessionEvent event) {
        event.getSession().getLogin().setQueryRetryAttemptCount(0);
    }
}
