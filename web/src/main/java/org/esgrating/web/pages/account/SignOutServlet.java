package org.esgrating.web.pages.account;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.esgrating.access.HttpSignIn;

/** Ends the session. It is not a Faces form, so it works from a page that has expired. */
@WebServlet("/sign-out")
public class SignOutServlet extends HttpServlet {

    @Inject
    HttpSignIn signIn;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) {
        signIn.closeSession(request);
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", "/");
    }
}
