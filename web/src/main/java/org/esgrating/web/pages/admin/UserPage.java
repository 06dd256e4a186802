package org.esgrating.web.pages.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.esgrating.access.Account;
import org.esgrating.access.AccountService;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.EntityService;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;

/** One account: its roles, the entities that it is limited to, its password, and whether it is disabled. */
@Named
@RequestScoped
public class UserPage {

    private static final int MOST_LISTED = 100;
    private static final int MOST_FOUND = 20;

    @Inject
    AccountService accounts;

    @Inject
    EntityService entities;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private Account account;
    private ContactFields contact;
    private List<String> roles = List.of();
    private String password = "";
    private List<Entity> found = List.of();

    @PostConstruct
    void load() {
        account = accounts.get(parameters.whole("id"));
        roles = account.roles();
        contact = new ContactFields(account.contact());
    }

    /** Acts on the buttons in the lists of entities, and searches. */
    public void prepare() {
        if (parameters.pressed("allow")) {
            Stream<Long> more = Stream.concat(allowedIds().stream(), Stream.of(parameters.whole("allow")));
            limitTo(more.distinct().toList());
        } else if (parameters.pressed("remove")) {
            long removed = parameters.whole("remove");
            limitTo(allowedIds().stream().filter(id -> id != removed).toList());
        } else if (parameters.optional("q") != null) {
            notices.attempt(() -> found = entities.search(EntitySearch.of(parameters.text("q")), 0, MOST_FOUND)
                    .items());
        }
    }

    public void saveRoles() {
        change("rolesSaved", () -> accounts.setRoles(account.id(), roles, null));
    }

    public void saveContact() {
        change("contactSaved", () -> accounts.setContact(account.id(), contact.read(), null));
    }

    public void resetPassword() {
        change("passwordSet", () -> accounts.setPassword(account.id(), password, null));
    }

    public void disable(boolean disabled) {
        change(disabled ? "wasDisabled" : "wasEnabled", () -> accounts.setDisabled(account.id(), disabled, null));
    }

    public void liftLimit() {
        change("limitLifted", () -> accounts.setEntities(account.id(), null, null));
    }

    public Account getAccount() {
        return account;
    }

    public String getAddress() {
        return "/admin/user?id=" + account.id();
    }

    /** The first of the entities that it is limited to; the search finds the others. */
    public List<Entity> getAllowed() {
        return allowedIds().stream().limit(MOST_LISTED).map(entities::get).toList();
    }

    public boolean isPartlyListed() {
        return allowedIds().size() > MOST_LISTED;
    }

    public boolean allows(Entity entity) {
        return allowedIds().contains(entity.id());
    }

    public List<Entity> getFound() {
        return found;
    }

    public ContactFields getContact() {
        return contact;
    }

    public List<String> getRoles() {
        return roles;
    }

    public void setRoles(List<String> roles) {
        this.roles = roles;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    private List<Long> allowedIds() {
        return Objects.requireNonNullElse(account.entities(), List.of());
    }

    private void limitTo(List<Long> ids) {
        change("limitSaved", () -> accounts.setEntities(account.id(), ids, null));
    }

    private void change(String done, Runnable call) {
        if (notices.attempt(call)) {
            notices.done(messages.get("admin", done));
            Replies.redirect(getAddress());
        }
    }
}
