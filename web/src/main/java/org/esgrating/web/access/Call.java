package org.esgrating.web.access;

import org.esgrating.request.Bodies;
import jakarta.ws.rs.core.Context;
import org.esgrating.web.api.request.Field;
import java.util.function.Function;
import jakarta.ws.rs.HeaderParam;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.esgrating.web.api.request.RequestReader;
import jakarta.ws.rs.core.UriInfo;

/** What every route of users and keys takes beside its path. */
public class Call {

    @HeaderParam("Idempotency-Key")
    @Nullable
    String key;

    @Context
    UriInfo uri;

    /** Reads a body that may have only these fields, and refuses with all its faults. */
    <T> T read(InputStream body, Function<Field, T> reader, String... fields) {
        RequestReader in = new RequestReader();
        in.query(uri);
        T value = reader.apply(in.optionalJson(body, Bodies.SMALL).allow(fields));
        in.check();
        return value;
    }

    /** Refuses any query parameter. */
    void check() {
        RequestReader in = new RequestReader();
        in.query(uri);
        in.check();
    }
}
