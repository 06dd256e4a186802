package org.esgrating.web.api.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.esgrating.access.Account;
import org.esgrating.access.AccountService;
import org.esgrating.access.Contact;
import org.esgrating.access.NewAccount;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;

/** Accounts, as an admin manages them. */
@Path("users")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class UserResource {

    private static final int USUAL_PAGE = 100;

    record Users(List<Account> users, long total) {}

    @Inject
    AccountService accounts;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response create(@BeanParam Call call, InputStream body) {
        Account made = accounts.create(
                call.read(body, UserResource::newAccount, "name", "password", "roles", "entities", "fullName", "email"),
                call.key);
        return Response.created(URI.create("users/" + made.id())).entity(made).build();
    }

    @GET
    public Users list(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "offset", "limit");
        int offset = query.get("offset").whole(0, Integer.MAX_VALUE, 0);
        int limit = query.get("limit").whole(1, AccountService.MOST, USUAL_PAGE);
        List<Account> page = in.checkWith(() -> accounts.list(offset, limit));
        return new Users(page, accounts.count());
    }

    @GET
    @Path("{id}")
    public Account get(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return accounts.get(id);
    }

    @PUT
    @Path("{id}/roles")
    @Consumes(MediaType.APPLICATION_JSON)
    public Account setRoles(@PathParam("id") long id, @BeanParam Call call, InputStream body) {
        return accounts.setRoles(id, call.read(body, UserResource::roles, "roles"), call.key);
    }

    @PUT
    @Path("{id}/contact")
    @Consumes(MediaType.APPLICATION_JSON)
    public Account setContact(@PathParam("id") long id, @BeanParam Call call, InputStream body) {
        return accounts.setContact(id, call.read(body, UserResource::contact, "fullName", "email"), call.key);
    }

    @PUT
    @Path("{id}/entities")
    @Consumes(MediaType.APPLICATION_JSON)
    public Account limit(@PathParam("id") long id, @BeanParam Call call, InputStream body) {
        List<Long> entities = call.read(body, json -> ids(json.get("entities").required()), "entities");
        return accounts.setEntities(id, entities, call.key);
    }

    @DELETE
    @Path("{id}/entities")
    public Account liftLimit(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return accounts.setEntities(id, null, call.key);
    }

    @PUT
    @Path("{id}/password")
    @Consumes(MediaType.APPLICATION_JSON)
    public Account setPassword(@PathParam("id") long id, @BeanParam Call call, InputStream body) {
        Optional<String> password =
                call.read(body, json -> Optional.ofNullable(json.get("password").text()), "password");
        return accounts.setPassword(id, password.orElse(null), call.key);
    }

    @POST
    @Path("{id}/disable")
    public Account disable(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return accounts.setDisabled(id, true, call.key);
    }

    @POST
    @Path("{id}/enable")
    public Account enable(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return accounts.setDisabled(id, false, call.key);
    }

    private static NewAccount newAccount(Field json) {
        Field entities = json.get("entities");
        return new NewAccount(
                json.get("name").text(),
                json.get("password").text(),
                roles(json),
                entities.isPresent() ? ids(entities) : null,
                contact(json));
    }

    private static Contact contact(Field json) {
        return new Contact(json.get("fullName").text(), json.get("email").text());
    }

    private static List<String> roles(Field json) {
        return json.get("roles").list(Field::text);
    }

    private static List<Long> ids(Field array) {
        return array.list(id -> id.whole(1, Long.MAX_VALUE));
    }
}
