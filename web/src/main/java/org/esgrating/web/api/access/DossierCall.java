package org.esgrating.web.api.access;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;
import org.esgrating.register.dossier.DossierKey;
import org.jspecify.annotations.Nullable;

/** The dossier in a route's path, and the invitation's token if the request came with one. */
public class DossierCall {
    @PathParam("id")
    long id;

    @HeaderParam(HttpHeaders.AUTHORIZATION)
    @Nullable
    String authorization;

    public DossierKey key() {
        return new DossierKey(id, tokenIn(authorization));
    }

    static @Nullable String tokenIn(@Nullable String authorization) {
        String[] parts = Objects.toString(authorization, "").strip().split(" +", 2);
        return parts.length == 2 && parts[0].equalsIgnoreCase("Bearer") && DossierKey.isToken(parts[1])
                ? parts[1]
                : null;
    }
}
