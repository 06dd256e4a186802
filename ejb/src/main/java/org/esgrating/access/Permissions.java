package org.esgrating.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** What the caller could do, so that no view offers what a service would refuse. The services do the enforcing. */
@ApplicationScoped
public class Permissions {

    @Inject
    Caller caller;

    public boolean isUnlimited() {
        return caller.entityScope().isEmpty();
    }

    public boolean mayAddEntities() {
        return keepsEntities() && isUnlimited();
    }

    public boolean mayAmend(long entity) {
        return keepsEntities() && caller.mayWorkOn(entity);
    }

    public boolean maySeeEvidence(long entity) {
        return (keepsEntities() || caller.hasRole(Roles.COMMITTEE)) && caller.mayWorkOn(entity);
    }

    public boolean mayPropose(long entity) {
        return caller.hasRole(Roles.ANALYST) && caller.mayWorkOn(entity);
    }

    public boolean mayReview() {
        return caller.hasRole(Roles.COMMITTEE) && isUnlimited();
    }

    private boolean keepsEntities() {
        return caller.hasRole(Roles.ANALYST) || caller.hasRole(Roles.ADMIN);
    }
}
