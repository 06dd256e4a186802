package org.esgrating.web.api.ranking;

import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** What REST knows of one ranking methodology: the shapes of its cohort and of its result. */
public interface RankingDoor {

    /** The service that it is a door to. */
    RankingService service();

    /** The query parameter that only this methodology's tables take. */
    String tableParameter();

    Response rank(RequestReader in, Field body, boolean withTrace, ReplyChoice reply);

    Response rankTable(InputStream table, CohortOptions options, boolean withTrace, ReplyChoice reply);

    /** Proposes the cohort of a body that may also have a {@code reason}. */
    Ranking propose(RequestReader in, Field body, int year, @Nullable String idempotencyKey);
}
