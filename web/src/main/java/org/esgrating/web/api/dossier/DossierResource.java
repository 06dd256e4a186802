package org.esgrating.web.api.dossier;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.net.URI;
import java.util.Map;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.dossier.Dossier;
import org.esgrating.register.dossier.DossierEdit;
import org.esgrating.register.dossier.DossierProposal;
import org.esgrating.register.dossier.DossierProposalService;
import org.esgrating.register.dossier.DossierService;
import org.esgrating.register.dossier.Invitation;
import org.esgrating.register.dossier.InvitationService;
import org.esgrating.register.dossier.NewInvitation;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.web.api.access.Call;
import org.esgrating.web.api.access.DossierCall;
import org.esgrating.web.api.access.TakesInvitation;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.scoring.QuestionnaireJson;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.ScoreRequests;

/** One dossier: its answers, its invitations, and the steps that move it on. */
// Digits alone, so that dossiers/import is not taken for one.
@Path("dossiers/{id: [0-9]+}")
@TakesInvitation
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class DossierResource {
    @Inject
    DossierService dossiers;

    @Inject
    InvitationService invitations;

    @Inject
    DossierProposalService proposals;

    @Inject
    Catalog catalog;

    @GET
    public Dossier get(@BeanParam DossierCall dossier, @BeanParam Call call) {
        call.check();
        return dossiers.get(dossier.key());
    }

    @PATCH
    @Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
    public Dossier edit(@BeanParam DossierCall dossier, @BeanParam Call call, InputStream body) {
        DossierEdit edit = call.read(
                body,
                json -> new DossierEdit(
                        new Submission(
                                ScoreRequests.answers(json.get("answers")),
                                texts(json.get("reasons")),
                                texts(json.get("borrowed"))),
                        texts(json.get("sources")),
                        texts(json.get("dataDates")),
                        texts(json.get("notes")),
                        json.get("confirm").list(Field::text)),
                "answers",
                "reasons",
                "borrowed",
                "sources",
                "dataDates",
                "notes",
                "confirm");
        return dossiers.edit(dossier.key(), edit);
    }

    @DELETE
    public Dossier discard(@BeanParam DossierCall dossier, @BeanParam Call call) {
        call.check();
        return dossiers.discard(dossier.key());
    }

    @GET
    @Path("questionnaire")
    public JsonReply questionnaire(@BeanParam DossierCall dossier, @BeanParam Call call) {
        call.check();
        About about =
                catalog.service(dossiers.get(dossier.key()).row().methodology()).about();
        Questionnaire questionnaire = dossiers.questionnaire(dossier.key());
        return new JsonReply(out -> QuestionnaireJson.write(out, about, questionnaire));
    }

    @POST
    @Path("submit")
    public Dossier submit(@BeanParam DossierCall dossier, @BeanParam Call call, InputStream body) {
        call.read(body, Field::isPresent);
        return dossiers.submit(dossier.key());
    }

    @POST
    @Path("return")
    public Dossier sendBack(@BeanParam DossierCall dossier, @BeanParam Call call, InputStream body) {
        return dossiers.sendBack(dossier.key(), call.read(body, json -> texts(json.get("questions")), "questions"));
    }

    @POST
    @Path("propose")
    public Response propose(@BeanParam DossierCall dossier, @BeanParam Call call, InputStream body) {
        DossierProposal request = call.read(
                body,
                json -> new DossierProposal(
                        json.get("date").date(),
                        json.get("outlook").text(),
                        json.get("reason").text(),
                        json.get("deviation").text(),
                        json.get("deviationReason").text()),
                "date",
                "outlook",
                "reason",
                "deviation",
                "deviationReason");
        ProposalDetails made = proposals.propose(dossier.key(), request, call.key);
        return Response.created(URI.create("proposals/" + made.proposal().id()))
                .entity(made)
                .build();
    }

    @POST
    @Path("invitations")
    public Response invite(@BeanParam DossierCall dossier, @BeanParam Call call, InputStream body) {
        NewInvitation request = call.read(
                body,
                json -> new NewInvitation(
                        json.get("name").text(),
                        json.get("email").text(),
                        json.get("days").whole(1, NewInvitation.MOST_DAYS, NewInvitation.USUAL_DAYS)),
                "name",
                "email",
                "days");
        return Response.status(Response.Status.CREATED)
                .entity(invitations.invite(dossier.key(), request, call.key))
                .build();
    }

    @DELETE
    @Path("invitations/{invitationId}")
    public Invitation revoke(@BeanParam DossierCall dossier, @PathParam("invitationId") long id, @BeanParam Call call) {
        call.check();
        return invitations.revoke(dossier.key(), id);
    }

    /** A null becomes the empty text, which removes. */
    private static Map<String, String> texts(Field byQuestion) {
        return byQuestion.map(field -> requireNonNullElse(field.text(), ""));
    }
}
