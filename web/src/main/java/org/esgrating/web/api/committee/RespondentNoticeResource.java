package org.esgrating.web.api.committee;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.esgrating.register.notice.RespondentNotice;
import org.esgrating.register.notice.RespondentNoticeService;
import org.esgrating.web.api.access.Call;
import org.esgrating.web.api.access.DossierCall;
import org.esgrating.web.api.access.TakesInvitation;

/** The entity's side of a notice. */
@Path("dossiers/{id: [0-9]+}/notice")
@TakesInvitation
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class RespondentNoticeResource {

    @Inject
    RespondentNoticeService notices;

    @GET
    public RespondentNotice get(@BeanParam DossierCall dossier, @BeanParam Call call) {
        call.check();
        return notices.get(dossier.key());
    }

    @POST
    @Path("objections")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response object(@BeanParam DossierCall dossier, @BeanParam Call call, InputStream body) {
        return Response.status(Response.Status.CREATED)
                .entity(notices.object(dossier.key(), NoticeResource.objection(call, body)))
                .build();
    }

    @POST
    @Path("end")
    public RespondentNotice end(@BeanParam DossierCall dossier, @BeanParam Call call) {
        call.check();
        return notices.end(dossier.key());
    }
}
