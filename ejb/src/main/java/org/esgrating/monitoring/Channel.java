package org.esgrating.monitoring;

import org.esgrating.scoring.Constants;

/** The interface that a request came by. */
enum Channel {
    REST,
    SOAP,
    PAGES,
    /** Health checks, metrics and the OpenAPI document. */
    SYSTEM;

    static Channel of(String path) {
        if (path.startsWith("/api/")) {
            return REST;
        }
        if (path.startsWith("/ws/")) {
            return SOAP;
        }
        return path.startsWith("/health") || path.startsWith("/metrics") || path.startsWith("/openapi")
                ? SYSTEM
                : PAGES;
    }

    String word() {
        return Constants.id(name());
    }
}
