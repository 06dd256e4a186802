package org.esgrating.web.api.access;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esgrating.access.HttpSignIn;
import org.esgrating.scoring.Refusal;
import org.esgrating.web.api.reply.Problem;

/** Puts the server's metrics, which it serves inside this module, behind an account of any role. */
@WebFilter({"/metrics", "/metrics/*"})
public class MetricsFilter extends HttpFilter {

    @Inject
    transient HttpSignIn signIn;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            signIn.withHeader(request, response);
        } catch (Refusal refusal) {
            Problem.of(refusal).send(request, response);
            return;
        }
        chain.doFilter(request, response);
    }
}
