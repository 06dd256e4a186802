package org.esgrating.it.ranking;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;

/** Sends one JSON request over either protocol. */
final class RankCalls {
    private RankCalls() {}

    static JsonObject parse(String json) {
        return Json.createReader(new StringReader(json)).readObject();
    }

    static Reply rest(String methodology, String query, JsonObject request) {
        return Http.to("/api/v1/methodologies/" + methodology + "/rank" + query)
                .language("en")
                .postJson(request.toString());
    }

    static SoapReply soap(Soap version, String methodology, JsonObject request, String more) {
        return version.call("<s:RankRequest>" + Soap.element("s:methodology", methodology)
                + each(
                        request,
                        "participants",
                        "participant",
                        one -> fields(one, "key name industry profile") + Soap.answers("s", one))
                + each(request, "jury", "juror", RankCalls::juror)
                + fields(request, "base")
                + each(
                        request,
                        "sources",
                        "source",
                        one -> fields(one, "id name group type min max size lowerIsBetter")
                                + each(one, "tiers", "tier", tier -> fields(tier, "name from to")))
                + each(
                        request,
                        "results",
                        "result",
                        one -> fields(one, "key name industry source value tier place points"))
                + pairs(request, "aliases", "alias", "from", "to")
                + more + "</s:RankRequest>");
    }

    static String text(JsonValue value) {
        return value instanceof JsonString string ? string.getString() : value.toString();
    }

    private static String juror(JsonObject juror) {
        return fields(juror, "name")
                + juror.getJsonArray("conflicts").stream()
                        .map(key -> Soap.element("s:conflict", text(key)))
                        .collect(Collectors.joining())
                + pairs(juror, "votes", "vote", "key", "choice");
    }

    private static String fields(JsonObject json, String names) {
        return Stream.of(names.split(" "))
                .filter(json::containsKey)
                .map(name -> Soap.element("s:" + name, text(json.get(name))))
                .collect(Collectors.joining());
    }

    private static String each(JsonObject json, String field, String element, Function<JsonObject, String> content) {
        return json.getOrDefault(field, JsonValue.EMPTY_JSON_ARRAY).asJsonArray().stream()
                .map(one -> "<s:%s>%s</s:%1$s>".formatted(element, content.apply(one.asJsonObject())))
                .collect(Collectors.joining());
    }

    private static String pairs(JsonObject json, String field, String element, String key, String value) {
        return json.getOrDefault(field, JsonValue.EMPTY_JSON_OBJECT).asJsonObject().entrySet().stream()
                .map(pair -> "<s:%s>%s%s</s:%1$s>"
                        .formatted(
                                element,
                                Soap.element("s:" + key, pair.getKey()),
                                Soap.element("s:" + value, text(pair.getValue()))))
                .collect(Collectors.joining());
    }
}
