package org.esgrating.web.api.access;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.function.Function;
import org.esgrating.request.Bodies;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** What a route with a small body and no query takes beside its path. */
public class Call {

    @HeaderParam(Queries.IDEMPOTENCY_KEY)
    @Nullable
    public String key;

    @Context
    UriInfo uri;

    /** Reads a body that may have only these fields, and refuses with all its faults. */
    public <T> T read(InputStream body, Function<Field, T> reader, String... fields) {
        RequestReader in = new RequestReader();
        in.query(uri);
        T value = reader.apply(in.optionalJson(body, Bodies.SMALL).allow(fields));
        in.check();
        return value;
    }

    /** Refuses any query parameter. */
    public void check() {
        Queries.none(uri);
    }
}
