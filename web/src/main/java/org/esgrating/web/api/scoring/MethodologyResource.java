package org.esgrating.web.api.scoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.MethodologyService;
import org.esgrating.methodology.ScorecardService;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;
import org.esgrating.web.request.ScoreRequests;

/**
 * The methodologies, their questionnaires and trial scores.
 *
 * <p>JAX-RS picks a class by its path before it looks at methods, so any other resource under {@code methodologies}
 * must have this same class-level path.
 */
@Path("methodologies")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class MethodologyResource {

    record Methodologies(List<About> methodologies) {}

    @Inject
    Catalog catalog;

    @GET
    public Methodologies list(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        in.query(uri);
        return new Methodologies(in.checkWith(catalog::list));
    }

    @GET
    @Path("{id}")
    public About about(@PathParam("id") String id, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        in.query(uri);
        return in.checkWith(catalog.service(id)::about);
    }

    @GET
    @Path("{id}/questionnaire")
    public JsonReply questionnaire(@PathParam("id") String id, @Context UriInfo uri) {
        MethodologyService service = catalog.service(id);
        RequestReader in = new RequestReader();
        String profile = in.query(uri, "profile").get("profile").text();
        Questionnaire questionnaire = in.checkWith(() -> service.questionnaire(profile));
        About about = service.about();
        return new JsonReply(out -> QuestionnaireJson.write(out, about, questionnaire));
    }

    @POST
    @Path("{id}/score")
    @Consumes(MediaType.APPLICATION_JSON)
    public JsonReply score(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
        ScorecardService service = catalog.scorecard(id);
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "trace", "profile");
        boolean withTrace = query.get("trace").flag(true);
        ScoreRequest sent = ScoreRequests.read(in.json(body, Bodies.SMALL));
        ScoreRequest request = sent.profile() == null
                ? new ScoreRequest(query.get("profile").text(), sent.asOf(), sent.submission())
                : sent;
        return JsonReply.of(in.checkWith(() -> service.score(request, withTrace)), ScoreJson::result);
    }
}
