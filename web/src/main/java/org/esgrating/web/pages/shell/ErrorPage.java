package org.esgrating.web.pages.shell;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The page that stands in for one that cannot be shown. */
@Named
@RequestScoped
public class ErrorPage {

    private static final String DETAILS = Details.class.getName();
    private static final Set<Integer> WORDED = Set.of(403, 404, 410, 500, 503);

    private record Details(List<Text> lines) {}

    @Inject
    HttpServletRequest request;

    public int getStatus() {
        return request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status ? status : 404;
    }

    /** The start of this error's keys in the shell's messages. */
    public String getKey() {
        return key(getStatus());
    }

    public List<Text> getDetails() {
        return request.getAttribute(DETAILS) instanceof Details details ? details.lines() : List.of();
    }

    static void send(HttpServletRequest request, HttpServletResponse response, Refusal refusal) throws IOException {
        int status = switch (refusal.kind()) {
            case UNAUTHENTICATED, FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_LARGE -> 413;
            case TOO_FREQUENT -> 429;
            case UNAVAILABLE -> 503;
            case UNREADABLE, INVALID -> 400;
        };
        send(
                request,
                response,
                status,
                refusal.faults().stream().map(Fault::message).toList());
    }

    /** A request for part of a page gets plain text, which the page's script shows as a notice. */
    static void send(HttpServletRequest request, HttpServletResponse response, int status, List<Text> details)
            throws IOException {
        if (response.isCommitted()) {
            return;
        }
        if (isPartial(request)) {
            Language language = LanguageChoice.of(request);
            response.reset();
            response.setStatus(status);
            response.setContentType("text/plain;charset=UTF-8");
            response.getWriter()
                    .write(
                            details.isEmpty()
                                    ? Messages.bundle("shell", language).getString(key(status) + "Text")
                                    : Text.join(Text.same(" "), details).in(language));
        } else {
            request.setAttribute(DETAILS, new Details(details));
            response.sendError(status, "");
        }
    }

    static boolean isPartial(HttpServletRequest request) {
        return "partial/ajax".equals(request.getHeader("Faces-Request"));
    }

    private static String key(int status) {
        return "error" + (WORDED.contains(status) ? status : 400);
    }
}
