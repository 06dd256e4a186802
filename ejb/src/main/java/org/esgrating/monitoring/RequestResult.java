package org.esgrating.monitoring;

import jakarta.servlet.http.HttpServletRequest;
import org.esgrating.scoring.Constants;

/** How a request ended. */
public enum RequestResult {
    ANSWERED,
    /** For a fault of the caller's. */
    REFUSED,
    /** The database was down, or the node was full. */
    UNAVAILABLE,
    /** A defect. */
    FAILED;

    /** For a protocol whose HTTP status does not tell: SOAP 1.1 sends every fault as 500. */
    public void noteOn(HttpServletRequest request) {
        request.setAttribute(RequestResult.class.getName(), this);
    }

    static RequestResult of(HttpServletRequest request, int status) {
        if (request.getAttribute(RequestResult.class.getName()) instanceof RequestResult noted) {
            return noted;
        }
        if (status < 500) {
            return status < 400 ? ANSWERED : REFUSED;
        }
        return status == 503 ? UNAVAILABLE : FAILED;
    }

    String word() {
        return Constants.id(name());
    }
}
