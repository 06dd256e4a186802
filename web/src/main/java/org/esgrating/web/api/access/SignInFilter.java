package org.esgrating.web.api.access;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;
import org.esgrating.access.AccessSettings;
import org.esgrating.access.HttpSignIn;
import org.esgrating.register.dossier.DossierService;
import org.esgrating.storage.Availability;
import org.jspecify.annotations.Nullable;

/**
 * Signs a REST request in before its body is read. Every route needs an account, except the OpenAPI document and
 * scoring: the resources at {@code methodologies} that are not marked {@link NeedsAccount}. A public register also opens
 * those marked {@link PublicRead}. Roles are the EJBs' affair.
 */
@Provider
@Priority(Priorities.AUTHENTICATION)
@ApplicationScoped
public class SignInFilter implements ContainerRequestFilter {

    @Inject
    HttpSignIn signIn;

    @Inject
    DossierService dossiers;

    @Inject
    Availability database;

    @Context
    ResourceInfo route;

    @Context
    HttpServletRequest request;

    @Context
    HttpServletResponse response;

    @Override
    public void filter(ContainerRequestContext context) {
        // A saved assignment of columns belongs to an account, also where the scoring itself needs none.
        boolean needsAccount = context.getUriInfo().getQueryParameters().containsKey("savedAssignment");
        String token = DossierCall.tokenIn(request.getHeader("Authorization"));
        if (token != null && !needsAccount && route.getResourceClass().isAnnotationPresent(TakesInvitation.class)) {
            database.ask(() -> dossiers.keyOf(token));
        } else if (needsAccount || !isOpen(route.getResourceClass().getAnnotation(Path.class))) {
            signIn();
        }
    }

    // Credentials that are sent are checked, so that a wrong key is not answered with a stranger's narrower view.
    private void signIn() {
        if (route.getResourceMethod().isAnnotationPresent(PublicRead.class)
                && request.getHeader("Authorization") == null) {
            signIn.asStranger(request, response);
        } else {
            signIn.withHeader(request, response);
        }
    }

    private boolean isOpen(@Nullable Path resource) {
        return switch (resource == null ? "" : resource.value()) {
            case "openapi.json", "definition-schema" -> true;
            case "methodologies" ->
                !AccessSettings.current().scoringNeedsAccount()
                        && !route.getResourceClass().isAnnotationPresent(NeedsAccount.class)
                        && !route.getResourceMethod().isAnnotationPresent(NeedsAccount.class);
            default -> false;
        };
    }
}
