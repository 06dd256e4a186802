package org.esgrating.web.api.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.stream.Stream;
import org.esgrating.register.table.SavedAssignmentService;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.table.read.Assignment;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.web.request.Field;
import org.jspecify.annotations.Nullable;

/** The query parameters that say how a table is to be read. */
@ApplicationScoped
public class TableParameters {
    private static final String SAVED = "savedAssignment";

    @Inject
    SavedAssignmentService saved;

    /** Their names, after a route's own. */
    public static String[] after(String... own) {
        return Stream.concat(Stream.of(own), Stream.of("encoding", "decimal", "sheet", Assignment.ID, SAVED))
                .toArray(String[]::new);
    }

    /** The body's charset stands in for {@code encoding}. */
    public ReadOptions options(Field query, HttpHeaders headers) {
        MediaType type = headers.getMediaType();
        String encoding = query.get("encoding").text();
        return ReadOptions.parse(
                        encoding == null && type != null
                                ? type.getParameters().get(MediaType.CHARSET_PARAMETER)
                                : encoding,
                        query.get("decimal").text(),
                        query.get("sheet").text())
                .with(assignment(
                        query.get(Assignment.ID).text(), query.get(SAVED).text()));
    }

    /** As {@link #options}, with the parameters {@code profile} and {@code base}. */
    public CohortOptions cohort(Field query, HttpHeaders headers) {
        return new CohortOptions(query.get("profile").text(), query.get("base").text(), options(query, headers));
    }

    private Assignment assignment(@Nullable String json, @Nullable String name) {
        if (json != null && name != null) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    SAVED,
                    Codes.CONTRADICTION,
                    new Text(
                            "Указаны и assignment, и savedAssignment; допускается что-то одно.",
                            "Both assignment and savedAssignment were given; one is allowed."));
        }
        if (name != null) {
            return saved.get(name).assignment();
        }
        return json == null ? Assignment.NONE : AssignmentRequests.parse(json).checked();
    }
}
