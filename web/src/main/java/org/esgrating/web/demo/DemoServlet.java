package org.esgrating.web.demo;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esgrating.access.DemoAccounts;
import org.esgrating.access.HttpSignIn;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Refusal;

/**
 * Where the launcher asks for the demonstration. The work is done in a request so that the demonstration's accounts
 * sign in and are held to their roles like any others. For everyone but the launcher there is no such address.
 */
@WebServlet("/demo")
public class DemoServlet extends HttpServlet {

    private static final Logger LOG = Logger.getLogger(DemoServlet.class.getName());

    @Inject
    DemoAccounts accounts;

    @Inject
    HttpSignIn signIn;

    @Inject
    DemoRegister register;

    /** Replies with a line for each account: its name and password. */
    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String token = request.getHeader("Demo-Token");
        if (!request.getMethod().equals("POST") || !DemoAccounts.isLaunchers(token)) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        Map<String, String> passwords = accounts.createIfEmpty(token);
        if (passwords.isEmpty()) {
            response.setStatus(HttpServletResponse.SC_CONFLICT);
            return;
        }
        try {
            register.fill(role -> signIn.withPassword(
                    request, response, DemoAccounts.nameOf(role), passwords.getOrDefault(role, "")));
        } catch (RuntimeException failure) {
            String faults = Failures.refusal(failure).map(Refusal::faults).toString();
            LOG.log(Level.SEVERE, "The demonstration could not be completed: " + faults, failure);
            response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
            return;
        }
        response.setContentType("text/plain;charset=UTF-8");
        PrintWriter out = response.getWriter();
        passwords.forEach((role, password) -> out.printf("  %-16s%s%n", DemoAccounts.nameOf(role), password));
    }
}
