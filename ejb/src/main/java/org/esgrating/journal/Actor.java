package org.esgrating.journal;

import org.esgrating.storage.Author;

/** Who is acting, as the journal records it. */
public interface Actor extends Author {

    /** The name under which the service itself acts, as on the operator's settings. No account can have it. */
    String SYSTEM = "(system)";

    Credential credential();
}
