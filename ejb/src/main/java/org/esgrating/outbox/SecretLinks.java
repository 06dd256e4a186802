package org.esgrating.outbox;

import java.util.Optional;

/** Makes a mail's secret link at the moment of sending, so that the outbox never holds one. */
public interface SecretLinks {
    /** A path from the root that works once this returns; empty if what it would open is closed, and no mail is to go. */
    Optional<String> newLink(long id);
}
