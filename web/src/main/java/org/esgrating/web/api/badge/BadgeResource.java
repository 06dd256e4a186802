package org.esgrating.web.api.badge;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.esgrating.register.badge.BadgeService;
import org.esgrating.scoring.Language;
import org.esgrating.web.api.access.PublicRead;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.RequestReader;

/** Today's rating for an {@code img} or an {@code iframe} on another site. */
@Path("entities/{id}/ratings")
@ApplicationScoped
public class BadgeResource {
    private static final String SVG = "image/svg+xml";
    // They run and load nothing. Any site may frame them: frame-ancestors overrides the X-Frame-Options that Payara
    // adds.
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors *";

    @Inject
    BadgeService badges;

    @GET
    @Path("{methodology}/badge")
    @Produces(SVG)
    @PublicRead
    public Response badge(
            @PathParam("id") long id,
            @PathParam("methodology") String methodology,
            @Context UriInfo uri,
            @Context HttpHeaders headers) {
        Language language = language(uri, headers);
        return reply(BadgeSvg.of(badges.badge(id, methodology), language), SVG, language);
    }

    @GET
    @Path("{methodology}/card")
    @Produces(MediaType.TEXT_HTML)
    @PublicRead
    public Response card(
            @PathParam("id") long id,
            @PathParam("methodology") String methodology,
            @Context UriInfo uri,
            @Context HttpHeaders headers) {
        Language language = language(uri, headers);
        return reply(CardHtml.of(badges.badge(id, methodology), language), MediaType.TEXT_HTML, language);
    }

    private static Language language(UriInfo uri, HttpHeaders headers) {
        RequestReader in = new RequestReader();
        Language language = TableRequests.language(in.query(uri, "lang"), headers);
        in.check();
        return language;
    }

    private static Response reply(String markup, String type, Language language) {
        return Response.ok(markup, type + ";charset=UTF-8")
                .header("Content-Security-Policy", POLICY)
                .header(HttpHeaders.CONTENT_LANGUAGE, language.tag())
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE)
                .build();
    }
}
