package org.esgrating.web.api.rating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.listing.RatingFilter;
import org.esgrating.register.listing.RatingList;
import org.esgrating.register.listing.RatingListService;
import org.esgrating.register.listing.RatingScope;
import org.esgrating.register.listing.RatingSheet;
import org.esgrating.register.listing.StatusFilter;
import org.esgrating.web.api.access.PublicRead;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;

/** Many ratings, with their entities. */
@Path("ratings")
@ApplicationScoped
public class RatingListResource {

    @Inject
    RatingListService ratings;

    @GET
    @Produces({MediaType.APPLICATION_JSON, TableRequests.CSV, TableRequests.XLSX})
    @PublicRead
    public Response list(@Context UriInfo uri, @Context HttpHeaders headers) {
        RequestReader in = new RequestReader();
        Field query = in.query(
                uri,
                withScope(
                        "asOf",
                        "status",
                        "grade",
                        "expiresBy",
                        "wasGrade",
                        "wasOn",
                        "after",
                        "limit",
                        "format",
                        "lang"));
        RatingFilter filter = new RatingFilter(
                scope(query),
                query.get("asOf").date(),
                query.get("status").choice(List.of(StatusFilter.values()), StatusFilter::id),
                query.get("grade").text(),
                query.get("expiresBy").date(),
                query.get("wasGrade").text(),
                query.get("wasOn").date());
        String after = query.get("after").text();
        Integer limit = query.get("limit").isPresent() ? Queries.limit(query) : null;
        ReplyChoice reply = ReplyChoice.of(query, headers);
        in.check();
        RatingList list = reply.isJson() ? ratings.page(filter, after, limit) : ratings.forFile(filter, after, limit);
        Response.ResponseBuilder page = Response.fromResponse(reply.of(() -> list, () -> RatingSheet.of(list)));
        if (list.next() != null) {
            page.link(
                    uri.getRequestUriBuilder()
                            .replaceQueryParam("after", list.next())
                            .build(),
                    "next");
        }
        return page.build();
    }

    /** The parameters that {@link #scope} reads, and then these. */
    static String[] withScope(String... names) {
        return Stream.concat(Stream.of("methodology", "entity", "kind", "industry", "parent"), Stream.of(names))
                .toArray(String[]::new);
    }

    static RatingScope scope(Field query) {
        return new RatingScope(
                query.get("methodology").text(),
                query.get("entity").whole(1, Long.MAX_VALUE),
                query.get("kind").choice(List.of(EntityKind.values()), EntityKind::id),
                query.get("industry").text(),
                query.get("parent").whole(1, Long.MAX_VALUE));
    }
}
