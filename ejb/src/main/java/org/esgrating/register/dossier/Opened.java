package org.esgrating.register.dossier;

import org.esgrating.journal.EventType;
import org.esgrating.journal.NewEvent;

/** A dossier that the editor has been let into. */
public record Opened(DossierRow dossier, Editor editor) {
    public long id() {
        return dossier.id();
    }

    /** Starts an event about the dossier. */
    public NewEvent event(EventType type) {
        return type.about("dossier", id()).entity(dossier.entityId()).with("methodology", dossier.methodology());
    }
}
