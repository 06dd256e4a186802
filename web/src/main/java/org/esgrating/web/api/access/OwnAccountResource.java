package org.esgrating.web.api.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.esgrating.access.Account;
import org.esgrating.access.AccountService;
import org.jspecify.annotations.Nullable;

/** The caller's own account. */
@Path("me")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class OwnAccountResource {

    private record Change(
            @Nullable String current, @Nullable String next) {}

    @Inject
    AccountService accounts;

    @GET
    public Account get(@BeanParam Call call) {
        call.check();
        return accounts.me();
    }

    @PUT
    @Path("password")
    @Consumes(MediaType.APPLICATION_JSON)
    public Account changePassword(@BeanParam Call call, InputStream body) {
        Change change = call.read(
                body,
                json -> new Change(
                        json.get("currentPassword").text(), json.get("password").text()),
                "currentPassword",
                "password");
        return accounts.changePassword(change.current(), change.next(), call.key);
    }
}
