package org.esgrating.register.action;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.Incidents;
import org.jspecify.annotations.Nullable;

/** What the form for an incident needs to know of a rating. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class IncidentService {
    @Inject
    Ledger ledger;

    @Inject
    Caller caller;

    /** The incidents that a new action would find, or the replacement of the action {@code replaces}. */
    public Incidents before(long entityId, String methodology, @Nullable Long replaces) {
        caller.requireEntity(entityId);
        History history = ledger.history(entityId, methodology);
        return Optional.ofNullable(replaces)
                .flatMap(history::action)
                .map(action -> history.incidentsBefore(action.entry()))
                .orElseGet(history::incidents);
    }
}
