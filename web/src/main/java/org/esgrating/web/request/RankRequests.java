package org.esgrating.web.request;

import java.util.stream.Stream;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.forbes.ForbesRequest.Juror;
import org.esgrating.methodology.forbes.ForbesRequest.Participant;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenRequest.ResultEntry;
import org.esgrating.methodology.infragreen.InfragreenRequest.SourceEntry;
import org.esgrating.methodology.infragreen.InfragreenRequest.TierEntry;

/** Reads a cohort, wherever a request has one. The object may also have the other fields named; the caller reads those. */
public final class RankRequests {
    private RankRequests() {}

    public static ForbesRequest forbes(Field request, String... otherFields) {
        allow(request, otherFields, "participants", "jury");
        return new ForbesRequest(
                request.get("participants").list(RankRequests::participant),
                request.get("jury").list(RankRequests::juror));
    }

    public static InfragreenRequest infragreen(Field request, String... otherFields) {
        allow(request, otherFields, "base", "sources", "results", "aliases");
        return new InfragreenRequest(
                request.get("base").text(),
                request.get("sources").list(RankRequests::source),
                request.get("results").list(RankRequests::result),
                request.get("aliases").map(Field::text));
    }

    private static void allow(Field request, String[] otherFields, String... fields) {
        request.allow(Stream.concat(Stream.of(fields), Stream.of(otherFields)).toList());
    }

    private static Participant participant(Field each) {
        each.allow("key", "name", "industry", "profile", "answers", "reasons");
        return new Participant(
                each.get("key").text(),
                each.get("name").text(),
                each.get("industry").text(),
                each.get("profile").text(),
                ScoreRequests.submission(each));
    }

    private static Juror juror(Field each) {
        each.allow("name", "conflicts", "votes");
        return new Juror(
                each.get("name").text(),
                each.get("conflicts").list(Field::text),
                each.get("votes").map(Field::text));
    }

    private static SourceEntry source(Field each) {
        each.allow("id", "name", "group", "type", "min", "max", "size", "lowerIsBetter", "tiers");
        return new SourceEntry(
                each.get("id").text(),
                each.get("name").text(),
                each.get("group").decimal(),
                each.get("type").decimal(),
                each.get("min").decimal(),
                each.get("max").decimal(),
                each.get("size").decimal(),
                each.get("lowerIsBetter").flag(),
                each.get("tiers").isPresent() ? each.get("tiers").list(RankRequests::tier) : null);
    }

    private static TierEntry tier(Field each) {
        each.allow("name", "from", "to");
        return new TierEntry(
                each.get("name").text(),
                each.get("from").decimal(),
                each.get("to").decimal());
    }

    private static ResultEntry result(Field each) {
        each.allow("key", "name", "industry", "source", "value", "tier", "place", "points");
        return new ResultEntry(
                each.get("key").text(),
                each.get("name").text(),
                each.get("industry").text(),
                each.get("source").text(),
                each.get("value").decimal(),
                each.get("tier").text(),
                each.get("place").decimal(),
                each.get("points").decimal());
    }
}
