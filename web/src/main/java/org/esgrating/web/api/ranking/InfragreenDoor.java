package org.esgrating.web.api.ranking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.register.table.RankingSheets;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.table.rank.TableRankingService;
import org.esgrating.table.read.Remark;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RankRequests;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** INFRAGREEN cohorts over REST. */
@ApplicationScoped
public class InfragreenDoor implements RankingDoor {

    @Inject
    InfragreenService service;

    @Inject
    TableRankingService tables;

    @Inject
    RankingProposalService proposals;

    @Override
    public RankingService service() {
        return service;
    }

    @Override
    public String tableParameter() {
        return "base";
    }

    @Override
    public Response rank(RequestReader in, Field body, boolean withTrace, ReplyChoice reply) {
        InfragreenRequest request = RankRequests.infragreen(body);
        InfragreenRanking ranking = in.checkWith(() -> service.rank(request, withTrace));
        return reply.of(
                () -> JsonReply.of(ranking, InfragreenJson::ranking), () -> RankingSheets.of(ranking, List.of()));
    }

    @Override
    public Response rankTable(InputStream table, CohortOptions options, boolean withTrace, ReplyChoice reply) {
        FromTable<InfragreenRanking> ranked = tables.infragreen(table, options, withTrace);
        return reply.of(
                () -> new JsonReply(out -> InfragreenJson.ranking(
                        out.view("rowAccount", ranked.rowAccount()),
                        ranked.value(),
                        Remark.asWarnings(ranked.warnings()))),
                () -> RankingSheets.of(ranked.value(), ranked.notices()));
    }

    @Override
    public Ranking propose(RequestReader in, Field body, int year, @Nullable String idempotencyKey) {
        String reason = body.get("reason").text();
        InfragreenRequest request = RankRequests.infragreen(body, "reason");
        in.check();
        return proposals.proposeInfragreen(year, request, reason, idempotencyKey);
    }
}
