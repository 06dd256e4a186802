package org.esgrating.web.api.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.table.score.ScoredRow;
import org.esgrating.table.score.ScoredTable;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.scoring.ScoreJson;

/** Streams a table's results. What would be the same on every row, such as a ruling's text, is said once. */
final class ScoredTableJson {
    private final Set<String> rulings = new HashSet<>();
    private int failed;

    private ScoredTableJson() {}

    static void write(JsonOut out, ScoredTable table) {
        ScoredTableJson json = new ScoredTableJson();
        ScoreJson.provenance(out, table.methodology());
        out.objects("warnings", table.warnings(), RemarkJson::remark);
        out.<ScoredRow>streamed("results", table::forEach, json::row);
        out.put("scored", table.size() - json.failed).put("failed", json.failed).view("rowAccount", table.rowAccount());
        ScoreJson.rulings(out, table.methodology().rulings(List.copyOf(json.rulings)));
    }

    private void row(JsonOut out, ScoredRow row) {
        out.put("key", row.key()).put("name", row.name()).put("row", row.row());
        ScoreResult result = row.result();
        if (result == null) {
            failed++;
            out.objects("errors", row.errors(), RemarkJson::remark);
        } else {
            rulings.addAll(result.rulings());
            ScoreJson.outcome(out, result);
            out.strings("rulingIds", result.rulings());
            ScoreJson.trace(out, result);
        }
    }
}
