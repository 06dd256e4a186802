package org.esgrating.register.ranking;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.function.Function;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.register.action.AssessmentJson;
import org.esgrating.register.action.StoredJson;

/** The stored form of a ranking's input. It is the body of a request to rank, so anyone can repeat the calculation. */
final class InputJson {

    private InputJson() {}

    static String of(ForbesRequest request) {
        return new StoredJson()
                .value("participants", request.participants(), each(InputJson::participant))
                .value(
                        "jury",
                        request.jury(),
                        each(juror -> new StoredJson()
                                .text("name", juror.name())
                                .value("conflicts", juror.conflicts(), StoredJson::strings)
                                .map("votes", juror.votes(), StoredJson.JSON::createValue)))
                .build()
                .toString();
    }

    static String of(InfragreenRequest request) {
        return new StoredJson()
                .text("base", request.base())
                .value("sources", request.sources(), each(InputJson::source))
                .value("results", request.results(), each(InputJson::result))
                .map("aliases", request.aliases(), StoredJson.JSON::createValue)
                .build()
                .toString();
    }

    /** Writes a list as an array of objects. */
    static <T> Function<List<T>, JsonValue> each(Function<T, StoredJson> writer) {
        return items -> {
            JsonArrayBuilder array = StoredJson.JSON.createArrayBuilder();
            items.forEach(item -> array.add(writer.apply(item).build()));
            return array.build();
        };
    }

    private static StoredJson participant(ForbesRequest.Participant participant) {
        StoredJson json = new StoredJson()
                .text("key", participant.key())
                .text("name", participant.name())
                .text("industry", participant.industry())
                .text("profile", participant.profile());
        AssessmentJson.writeSubmission(participant.submission())
                .forEach((part, entries) ->
                        json.value(part, entries.asJsonObject().isEmpty() ? null : entries, Function.identity()));
        return json;
    }

    private static StoredJson source(InfragreenRequest.SourceEntry source) {
        return new StoredJson()
                .text("id", source.id())
                .text("name", source.name())
                .number("group", source.group())
                .number("type", source.type())
                .number("min", source.min())
                .number("max", source.max())
                .number("size", source.size())
                .flag("lowerIsBetter", source.lowerIsBetter())
                .value(
                        "tiers",
                        source.tiers(),
                        each(tier -> new StoredJson()
                                .text("name", tier.name())
                                .number("from", tier.from())
                                .number("to", tier.to())));
    }

    private static StoredJson result(InfragreenRequest.ResultEntry result) {
        return new StoredJson()
                .text("key", result.key())
                .text("name", result.name())
                .text("industry", result.industry())
                .text("source", result.source())
                .number("value", result.value())
                .text("tier", result.tier())
                .number("place", result.place())
                .number("points", result.points());
    }
}
