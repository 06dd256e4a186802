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
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.esgrating.register.notice.NewObjection;
import org.esgrating.register.notice.NoticeService;
import org.esgrating.register.notice.Objection;
import org.esgrating.register.notice.ProposalNotice;
import org.esgrating.web.api.access.Call;

/** Staff's side of a proposal's notice. */
@Path("proposals/{id}/notice")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class NoticeResource {

    @Inject
    NoticeService notices;

    @GET
    public ProposalNotice get(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return notices.get(id);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public ProposalNotice give(@PathParam("id") long id, @BeanParam Call call, InputStream body) {
        return notices.give(id, call.read(body, json -> json.get("delivery").requiredText(), "delivery"), call.key);
    }

    @POST
    @Path("objections")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response enter(@PathParam("id") long id, @BeanParam Call call, InputStream body) {
        return Response.status(Response.Status.CREATED)
                .entity(notices.enter(id, objection(call, body), call.key))
                .build();
    }

    @POST
    @Path("objections/{objectionId}/reply")
    @Consumes(MediaType.APPLICATION_JSON)
    public Objection reply(
            @PathParam("id") long id,
            @PathParam("objectionId") long objection,
            @BeanParam Call call,
            InputStream body) {
        return notices.reply(
                id, objection, call.read(body, json -> json.get("reply").requiredText(), "reply"), call.key);
    }

    static NewObjection objection(Call call, InputStream body) {
        return call.read(
                body,
                json -> new NewObjection(
                        json.get("question").text(), json.get("text").text()),
                "question",
                "text");
    }
}
