package org.esgrating.web.pages.shell;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.esgrating.access.HttpSignIn;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Availability;

/** Stands before every page: sets the browser's rules, refuses other sites' forms, and asks for an account or role. */
public class PageFilter extends HttpFilter {

    private static final String POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none';"
            + " form-action 'self'; frame-ancestors 'none'";

    @Inject
    FileForms fileForms;

    @Inject
    Availability database;

    @Inject
    HttpSignIn signIn;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getCharacterEncoding() == null) {
            request.setCharacterEncoding("UTF-8");
        }
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (request.getServletPath().startsWith("/jakarta.faces.resource/")) {
            chain.doFilter(request, response);
            return;
        }
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("Cache-Control", "no-store");
        LanguageChoice.remember(request, response);

        List<String> roles = Visitor.roles(request);
        boolean reads = Set.of("GET", "HEAD").contains(request.getMethod());
        if (request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) != null) {
            chain.doFilter(FileForms.carriesFile(request) ? new UnreadForm(request) : request, response);
        } else if (!reads && isFromAnotherSite(request)) {
            ErrorPage.send(
                    request,
                    response,
                    HttpServletResponse.SC_FORBIDDEN,
                    List.of(new Text(
                            "Форма отправлена с другого сайта и не принята.",
                            "The form came from another site, and was not accepted.")));

        } else if (Area.of(request.getServletPath()).admits(roles)) {
            if (FileForms.carriesFile(request)) {
                fileForms.serve(request, response, chain);
            } else {
                chain.doFilter(request, response);
            }
        } else if (!roles.isEmpty()) {
            ErrorPage.send(request, response, Failures.forbidden());
        } else if (!database.isUp()) {
            ErrorPage.send(request, response, HttpServletResponse.SC_SERVICE_UNAVAILABLE, List.of());
        } else if (reads && PublicPages.include(request.getServletPath())) {
            signIn.asStranger(request, response);
            chain.doFilter(request, response);
        } else if (ErrorPage.isPartial(request)) {
            ErrorPage.send(request, response, HttpServletResponse.SC_GONE, List.of());
        } else {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", Addresses.signInBefore(request));
        }
    }

    // A browser sends one of these headers with every form, and no page can forge them.
    private static boolean isFromAnotherSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null && !origin.endsWith("://" + request.getHeader("Host"));
    }
}
