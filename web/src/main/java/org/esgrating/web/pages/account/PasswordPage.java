package org.esgrating.web.pages.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.esgrating.access.Account;
import org.esgrating.access.AccountService;
import org.esgrating.access.HttpSignIn;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;

/** Changes one's own password. That ends every session of the account, so this one is opened anew. */
@Named
@RequestScoped
public class PasswordPage {

    @Inject
    AccountService accounts;

    @Inject
    HttpSignIn signIn;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private String current = "";
    private String password = "";
    private String repeated = "";

    public void submit() {
        if (notices.attempt(this::change)) {
            notices.done(messages.get("shell", "passwordChanged"));
            Replies.redirect("/account/password");
        }
    }

    private void change() {
        if (!password.equals(repeated)) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "repeated",
                    "mismatch",
                    new Text("Пароли не совпадают.", "The two passwords differ."));
        }
        Account account = accounts.changePassword(current, password, null);
        ExternalContext context = FacesContext.getCurrentInstance().getExternalContext();
        signIn.openSession(
                (HttpServletRequest) context.getRequest(),
                (HttpServletResponse) context.getResponse(),
                account.name(),
                password);
    }

    public String getCurrent() {
        return current;
    }

    public void setCurrent(String current) {
        this.current = current;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public String getRepeated() {
        return repeated;
    }

    public void setRepeated(String repeated) {
        this.repeated = repeated;
    }
}
