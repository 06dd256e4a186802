package org.esgrating.methodology.infragreen;

import jakarta.json.JsonObject;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.infragreen.InfragreenRequest.ResultEntry;
import org.esgrating.methodology.infragreen.InfragreenRequest.SourceEntry;
import org.esgrating.methodology.infragreen.InfragreenRequest.TierEntry;
import org.esgrating.methodology.ranking.Cohorts;

/** Requests for tests, about invented companies. */
final class Lists {
    static final InfragreenService SERVICE = new InfragreenService();

    private Lists() {}

    /** Ranks the fields of a request, written as JSON with bare names and single quotes. */
    static InfragreenRanking rank(String fields) {
        String json =
                ("{" + fields + "}").replaceAll("([{,]\\s*)(\\w+):", "$1'$2':").replace('\'', '"');
        return SERVICE.rank(request(Requests.json(json)), true);
    }

    static InfragreenRequest request(JsonObject json) {
        return new InfragreenRequest(
                json.getString("base", null),
                Cohorts.list(json, "sources", Lists::source),
                Cohorts.list(json, "results", Lists::result),
                Cohorts.words(json, "aliases"));
    }

    private static SourceEntry source(JsonObject json) {
        return new SourceEntry(
                json.getString("id", null),
                json.getString("name", null),
                Cohorts.number(json, "group"),
                Cohorts.number(json, "type"),
                Cohorts.number(json, "min"),
                Cohorts.number(json, "max"),
                Cohorts.number(json, "size"),
                json.containsKey("lowerIsBetter") ? json.getBoolean("lowerIsBetter") : null,
                json.containsKey("tiers") ? Cohorts.list(json, "tiers", Lists::tier) : null);
    }

    private static TierEntry tier(JsonObject json) {
        return new TierEntry(json.getString("name", null), Cohorts.number(json, "from"), Cohorts.number(json, "to"));
    }

    private static ResultEntry result(JsonObject json) {
        return new ResultEntry(
                json.getString("key", null),
                json.getString("name", null),
                json.getString("industry", null),
                json.getString("source", null),
                Cohorts.number(json, "value"),
                json.getString("tier", null),
                Cohorts.number(json, "place"),
                Cohorts.number(json, "points"));
    }
}
