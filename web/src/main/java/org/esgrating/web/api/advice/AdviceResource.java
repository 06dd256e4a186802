package org.esgrating.web.api.advice;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.esgrating.advice.Advice;
import org.esgrating.advice.AdviceRequest;
import org.esgrating.advice.AdviceService;
import org.esgrating.advice.Preference;
import org.esgrating.methodology.Catalog;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.scoring.ScoreJson;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;
import org.esgrating.web.request.ScoreRequests;
import org.jspecify.annotations.Nullable;

/** Advice on one questionnaire, and the comparison of two. */
@Path("methodologies")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class AdviceResource {

    @Inject
    Catalog catalog;

    @Inject
    AdviceService advice;

    @POST
    @Path("{id}/advice")
    @Consumes(MediaType.APPLICATION_JSON)
    public JsonReply advise(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
        catalog.scorecard(id);
        RequestReader in = new RequestReader();
        String profile = in.query(uri, "profile").get("profile").text();
        Field sent = in.json(body, Bodies.SMALL);
        AdviceRequest request = new AdviceRequest(
                orProfile(ScoreRequests.read(sent, "target", "locked", "costs", "prefer"), profile),
                sent.get("target").text(),
                sent.get("locked").list(Field::text),
                sent.get("costs").map(Field::decimal),
                preference(sent));
        return JsonReply.of(in.checkWith(() -> advice.advise(id, request)), AdviceResource::write);
    }

    @POST
    @Path("{id}/compare")
    @Consumes(MediaType.APPLICATION_JSON)
    public JsonReply compare(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
        catalog.scorecard(id);
        RequestReader in = new RequestReader();
        String profile = in.query(uri, "profile").get("profile").text();
        Field sent = in.json(body, Bodies.SMALL).allow("before", "after");
        ScoreRequest before = orProfile(ScoreRequests.read(sent.get("before").required()), profile);
        ScoreRequest after = orProfile(ScoreRequests.read(sent.get("after").required()), profile);
        return JsonReply.of(in.checkWith(() -> advice.compare(id, before, after)), ComparisonJson::comparison);
    }

    static Preference preference(Field request) {
        return Objects.requireNonNullElse(
                request.get("prefer").choice(List.of(Preference.values()), Preference::id), Preference.FEWEST_CHANGES);
    }

    static void write(JsonOut out, Advice advice) {
        ScoreJson.provenance(out, advice.methodology());
        out.object("current", advice.current(), ScoreJson::subject).fields(advice);
    }

    private static ScoreRequest orProfile(ScoreRequest sent, @Nullable String profile) {
        return sent.profile() == null ? new ScoreRequest(profile, sent.asOf(), sent.submission()) : sent;
    }
}
