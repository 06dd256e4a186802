package org.esgrating.register.ranking;

import jakarta.json.JsonObject;
import java.util.List;
import org.esgrating.register.action.StoredJson;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;

/** The stored form of results. Rows written in it must stay readable for ever. */
final class ResultJson {

    private ResultJson() {}

    static String write(Result result) {
        return warnings(result.warnings())
                .text("key", result.key())
                .text("name", result.name())
                .text("industry", result.industry())
                .number("score", result.score())
                .text("rank", result.rank())
                .text("industryRank", result.industryRank())
                .text("grade", result.grade())
                .text("baseGrade", result.baseGrade())
                .map("components", result.components(), StoredJson.JSON::createValue)
                .text("citations", result.citations())
                .text("citationRank", result.citationRank())
                .value("missing", result.missing(), StoredJson::strings)
                .build()
                .toString();
    }

    static Result read(String stored) {
        JsonObject json = StoredJson.parse(stored);
        return new Result(
                json.getString("key"),
                json.getString("name"),
                json.getString("industry"),
                json.getJsonNumber("score").bigDecimalValue(),
                StoredJson.textIn(json, "rank", Integer::valueOf),
                StoredJson.textIn(json, "industryRank", Integer::valueOf),
                json.getString("grade", null),
                json.getString("baseGrade", null),
                StoredJson.mapIn(json, "components", StoredJson::decimal),
                StoredJson.textIn(json, "citations", Integer::valueOf),
                StoredJson.textIn(json, "citationRank", Integer::valueOf),
                json.getJsonArray("missing").getValuesAs(StoredJson::string),
                warningsIn(json));
    }

    static StoredJson warnings(List<Warning> warnings) {
        return new StoredJson()
                .value(
                        "warnings",
                        warnings,
                        InputJson.each(warning -> new StoredJson()
                                .text("id", warning.id())
                                .text("code", warning.code())
                                .text("ru", warning.message().ru())
                                .text("en", warning.message().en())
                                .value("rulings", warning.rulings(), StoredJson::strings)));
    }

    static List<Warning> warningsIn(JsonObject json) {
        return json.getJsonArray("warnings").getValuesAs(JsonObject.class).stream()
                .map(warning -> new Warning(
                        warning.getString("id"),
                        warning.getString("code"),
                        new Text(warning.getString("ru"), warning.getString("en")),
                        warning.getJsonArray("rulings").getValuesAs(StoredJson::string)))
                .toList();
    }
}
