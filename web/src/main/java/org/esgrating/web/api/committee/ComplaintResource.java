package org.esgrating.web.api.committee;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.esgrating.register.complaint.Complaint;
import org.esgrating.register.complaint.ComplaintService;
import org.esgrating.register.complaint.NewComplaint;
import org.esgrating.register.proposal.Slice;
import org.esgrating.web.api.access.Call;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** Complaints about published actions. */
@Path("complaints")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class ComplaintResource {

    record FiledComplaints(List<Complaint> complaints, long total) {}

    @Inject
    ComplaintService complaints;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response file(@BeanParam Call call, InputStream body) {
        NewComplaint sent = call.read(
                body,
                json -> new NewComplaint(
                        json.get("action").whole(1, Long.MAX_VALUE),
                        json.get("complainant").text(),
                        json.get("text").text()),
                "action",
                "complainant",
                "text");
        Complaint made = complaints.file(sent, call.key);
        return Response.created(URI.create("complaints/" + made.id()))
                .entity(made)
                .build();
    }

    @GET
    public FiledComplaints list(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "action", "answered", "offset", "limit");
        Long action = query.get("action").whole(1, Long.MAX_VALUE);
        Boolean answered = query.get("answered").flag();
        int offset = Queries.offset(query);
        int limit = Queries.limit(query);
        in.check();
        Slice<Complaint> found = complaints.list(action, answered, offset, limit);
        return new FiledComplaints(found.items(), found.total());
    }

    @GET
    @Path("{id}")
    public Complaint get(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return complaints.get(id);
    }

    @POST
    @Path("{id}/answer")
    @Consumes(MediaType.APPLICATION_JSON)
    public Complaint answer(@PathParam("id") long id, @BeanParam Call call, InputStream body) {
        record Sent(@Nullable Boolean upheld, @Nullable String answer) {}
        Sent sent = call.read(
                body,
                json -> new Sent(json.get("upheld").flag(), json.get("answer").text()),
                "upheld",
                "answer");
        return complaints.answer(id, sent.upheld(), sent.answer(), call.key);
    }
}
