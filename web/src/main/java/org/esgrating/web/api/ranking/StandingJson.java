package org.esgrating.web.api.ranking;

import java.util.List;
import org.esgrating.methodology.ranking.Standing;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.scoring.ScoreJson;

/** Writes the fields that every ranking has. */
final class StandingJson {
    private StandingJson() {}

    /** The provenance, and the rulings that any result used; a result itself has only their ids. */
    static void heading(JsonOut out, About about, List<? extends Standing> results) {
        ScoreJson.provenance(out, about);
        ScoreJson.rulings(out, Standing.rulingsUsed(about, results));
    }

    static void standing(JsonOut out, Standing result) {
        out.put("key", result.key())
                .put("name", result.name())
                .put("industry", result.industry())
                .put("score", result.score())
                .put("rank", result.rank())
                .put("industryRank", result.industryRank())
                .warnings(result.warnings())
                .strings("rulings", result.rulings());
    }
}
