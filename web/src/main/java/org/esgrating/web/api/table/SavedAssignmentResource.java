package org.esgrating.web.api.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import org.esgrating.register.table.SavedAssignment;
import org.esgrating.register.table.SavedAssignmentService;
import org.esgrating.request.Bodies;
import org.esgrating.table.read.Assignment;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;

/** The caller's saved assignments of columns. */
@Path("table-assignments")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class SavedAssignmentResource {
    record SavedAssignments(List<SavedAssignment> assignments) {}

    @Inject
    SavedAssignmentService saved;

    @GET
    public SavedAssignments list(@Context UriInfo uri) {
        Queries.none(uri);
        return new SavedAssignments(saved.list());
    }

    @GET
    @Path("{name}")
    public SavedAssignment get(@PathParam("name") String name, @Context UriInfo uri) {
        Queries.none(uri);
        return saved.get(name);
    }

    @PUT
    @Path("{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    public SavedAssignment save(@PathParam("name") String name, @Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Assignment assignment = AssignmentRequests.read(in.json(body, Bodies.SMALL));
        in.check();
        return saved.save(name, assignment);
    }

    @DELETE
    @Path("{name}")
    public void delete(@PathParam("name") String name, @Context UriInfo uri) {
        Queries.none(uri);
        saved.delete(name);
    }
}
