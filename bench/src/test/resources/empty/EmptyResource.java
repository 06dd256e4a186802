package org.esgrating.empty;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** Takes a body's bytes, without parsing them, and replies with an empty object. */
@Path("methodologies")
@ApplicationScoped
public class EmptyResource {

    @Inject
    EmptyService service;

    @POST
    @Path("{id}/empty")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] take(byte[] body) {
        service.take(body);
        return new byte[] {'{', '}'};
    }
}
