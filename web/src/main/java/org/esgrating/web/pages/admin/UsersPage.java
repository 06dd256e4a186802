package org.esgrating.web.pages.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.access.Account;
import org.esgrating.access.AccountService;
import org.esgrating.access.Contact;
import org.esgrating.access.NewAccount;
import org.esgrating.access.Roles;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;

/** The list of accounts, and the form for a new one. */
@Named
@RequestScoped
public class UsersPage {

    private static final int PAGE = 100;

    @Inject
    AccountService accounts;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private String name = "";
    private String password = "";
    private List<String> roles = List.of();
    private boolean limited;
    private final ContactFields contact = new ContactFields(Contact.NONE);

    public void create() {
        NewAccount request = new NewAccount(name.strip(), password, roles, limited ? List.of() : null, contact.read());
        notices.attempt(() -> {
            Account made = accounts.create(request, null);
            notices.done(messages.get("admin", "created", made.name()));
            Replies.redirect("/admin/user?id=" + made.id());
        });
    }

    public List<Account> getAccounts() {
        return accounts.list(parameters.offset(), PAGE);
    }

    public long getTotal() {
        return accounts.count();
    }

    public int getPageSize() {
        return PAGE;
    }

    public List<String> getAllRoles() {
        return Roles.ALL;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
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

    public boolean isLimited() {
        return limited;
    }

    public void setLimited(boolean limited) {
        this.limited = limited;
    }
}
