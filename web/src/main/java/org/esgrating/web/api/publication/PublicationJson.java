package org.esgrating.web.api.publication;

import org.esgrating.register.ranking.Line;
import org.esgrating.register.ranking.Place;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.register.ranking.Result;
import org.esgrating.scoring.Text;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.reply.JsonReply;

/** Writes stored rankings. */
public final class PublicationJson {

    private PublicationJson() {}

    public static void place(JsonOut out, Place place) {
        out.put("ranking", place.rankingId())
                .put("methodology", place.methodology())
                .put("year", place.year());
        line(out, place.line());
    }

    public static void ranking(JsonOut out, Ranking ranking) {
        out.put("id", ranking.id())
                .put("methodology", ranking.methodology())
                .put("year", ranking.year())
                .constant("status", ranking.status())
                .put("replaces", ranking.replaces())
                .put("replacedBy", ranking.replacedBy())
                .put("reason", ranking.reason())
                .put("edition", ranking.edition())
                .put("editionHash", ranking.editionHash())
                .put("total", ranking.size())
                .put("publishedAt", ranking.publishedAt());
        Ranking.Signatures signatures = ranking.signatures();
        if (signatures != null) {
            out.put("author", signatures.author())
                    .put("proposedAt", signatures.proposedAt())
                    .object(
                            "closing",
                            signatures.closing(),
                            (each, closing) -> each.put("by", closing.by())
                                    .put("at", closing.at())
                                    .put("reason", closing.reason()))
                    .warnings(signatures.warnings());
        }
    }

    static JsonReply published(RankingPage page, Text disclaimer) {
        return new JsonReply(out -> {
            ranking(out, page.ranking());
            out.put("disclaimer", disclaimer).objects("results", page.lines(), PublicationJson::line);
        });
    }

    static void proposed(JsonOut out, RankingPage page) {
        ranking(out, page.ranking());
        out.objects("results", page.lines(), (each, line) -> {
            line(each, line);
            each.strings("missing", line.result().missing())
                    .warnings(line.result().warnings());
        });
    }

    private static void line(JsonOut out, Line line) {
        Result result = line.result();
        out.put("key", result.key())
                .put("name", result.name())
                .put("industry", result.industry())
                .put("score", result.score())
                .put("rank", result.rank())
                .put("industryRank", result.industryRank())
                .put("entity", line.entityId())
                .put("matchedBy", line.matchedBy());
        if (result.grade() != null) {
            out.put("grade", result.grade())
                    .put("baseGrade", result.baseGrade())
                    .object("components", each -> result.components().forEach(each::put));
        }
        if (result.citations() != null) {
            out.put("citations", result.citations()).put("citationRank", result.citationRank());
        }
    }
}
