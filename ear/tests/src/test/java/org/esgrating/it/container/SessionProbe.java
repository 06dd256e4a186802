package org.esgrating.it.container;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esgrating.access.AccountService;
import org.esgrating.access.HttpSignIn;
import org.esgrating.register.draft.DraftService;

/** Stands in for a page: it signs in and out, and says what the EJBs make of the caller. */
@WebServlet("/session-probe")
public class SessionProbe extends HttpServlet {

    @Inject
    transient HttpSignIn signIn;

    @Inject
    transient AccountService accounts;

    @Inject
    transient DraftService drafts;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getMethod().equals("POST")) {
            request.setCharacterEncoding("UTF-8");
            signIn.openSession(request, response, request.getParameter("name"), request.getParameter("password"));
        } else if (request.getMethod().equals("DELETE")) {
            signIn.closeSession(request);
        }
        response.getWriter()
                .print(
                        request.getUserPrincipal() == null
                                ? "nobody"
                                : accounts.me().id() + " " + mayKeepDrafts());
    }

    private boolean mayKeepDrafts() {
        try {
            drafts.list();
            return true;
        } catch (EJBAccessException notAnAnalyst) {
            return false;
        }
    }
}
