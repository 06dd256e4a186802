package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.request.Failures;

/** What the visitor could do, so that no page offers what a service would refuse. The services do the enforcing. */
@Named
@RequestScoped
public class Rights {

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

    /** Whether the visitor may approve or reject what this author proposed. */
    public boolean mayDecide(String author) {
        return caller.hasRole(Roles.COMMITTEE) && !author.equals(caller.name());
    }

    public boolean mayCancel(String author) {
        return caller.hasRole(Roles.ANALYST) && author.equals(caller.name());
    }

    public boolean mayReview() {
        return caller.hasRole(Roles.COMMITTEE) && isUnlimited();
    }

    /** Refuses to open a form that could never be sent. */
    public static void require(boolean allowed) {
        if (!allowed) {
            throw Failures.forbidden();
        }
    }

    private boolean keepsEntities() {
        return caller.hasRole(Roles.ANALYST) || caller.hasRole(Roles.ADMIN);
    }
}
