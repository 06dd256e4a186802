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
import java.util.List;
import java.util.Optional;
import org.esgrating.register.complaint.Complaint;
import org.esgrating.register.complaint.RespondentComplaintService;
import org.esgrating.web.api.access.Call;
import org.esgrating.web.api.access.DossierCall;
import org.esgrating.web.api.access.TakesInvitation;

/** The entity's complaints about the action that its dossier became. */
@Path("dossiers/{id: [0-9]+}/complaints")
@TakesInvitation
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class RespondentComplaintResource {

    record RespondentComplaints(List<Complaint> complaints) {}

    @Inject
    RespondentComplaintService complaints;

    @GET
    public RespondentComplaints list(@BeanParam DossierCall dossier, @BeanParam Call call) {
        call.check();
        return new RespondentComplaints(complaints.list(dossier.key()));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response file(@BeanParam DossierCall dossier, @BeanParam Call call, InputStream body) {
        Optional<String> text =
                call.read(body, json -> Optional.ofNullable(json.get("text").text()), "text");
        return Response.status(Response.Status.CREATED)
                .entity(complaints.file(dossier.key(), text.orElse(null)))
                .build();
    }
}
