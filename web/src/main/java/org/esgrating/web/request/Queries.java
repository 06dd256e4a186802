package org.esgrating.web.request;

import jakarta.ws.rs.core.UriInfo;
import org.esgrating.register.action.Limits;

/** The query parameters that these routes share. */
public final class Queries {

    public static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    private Queries() {}

    public static void none(UriInfo uri) {
        RequestReader in = new RequestReader();
        in.query(uri);
        in.check();
    }

    public static int limit(Field query) {
        return query.get("limit").whole(1, Limits.MOST, Limits.USUAL);
    }

    public static int offset(Field query) {
        return query.get("offset").whole(0, Integer.MAX_VALUE, 0);
    }
}
