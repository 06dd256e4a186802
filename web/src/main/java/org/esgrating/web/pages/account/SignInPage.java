package org.esgrating.web.pages.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.esgrating.access.HttpSignIn;
import org.esgrating.web.pages.shell.Addresses;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;

/** The sign-in form. */
@Named
@RequestScoped
public class SignInPage {

    @Inject
    HttpSignIn signIn;

    @Inject
    Notices notices;

    private String name = "";
    private String password = "";

    public void submit() {
        ExternalContext context = FacesContext.getCurrentInstance().getExternalContext();
        HttpServletRequest request = (HttpServletRequest) context.getRequest();
        HttpServletResponse response = (HttpServletResponse) context.getResponse();
        if (notices.attempt(() -> signIn.openSession(request, response, name.strip(), password))) {
            Replies.redirect(Addresses.local(request.getParameter("next")));
        }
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
}
