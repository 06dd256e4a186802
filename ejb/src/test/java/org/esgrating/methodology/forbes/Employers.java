package org.esgrating.methodology.forbes;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.forbes.ForbesRequest.Juror;
import org.esgrating.methodology.forbes.ForbesRequest.Participant;
import org.esgrating.methodology.ranking.Cohorts;
import org.esgrating.scoring.question.Submission;

/** Invented participants for tests. */
final class Employers {
    static final ForbesService SERVICE = new ForbesService();

    private Employers() {}

    /** A participant of 100 staff, with revenue of 10 and then 40 and, if it needs one, an output of 2. */
    static Participant participant(String key, String industry, String profile, String answers) {
        String output = List.of("financial", "services").contains(profile) ? "" : "output=2 ";
        return new Participant(
                key,
                null,
                industry,
                profile,
                Submission.of(Requests.answers("headcount=100 revenue=40 revenue.prior=10 " + output + answers)));
    }

    /** Participants c0, c1 and so on, of one industry. */
    static List<Participant> cohort(String profile, String... answers) {
        return IntStream.range(0, answers.length)
                .mapToObj(i -> participant("c" + i, "Trade", profile, answers[i]))
                .toList();
    }

    static List<ForbesResult> rank(List<Participant> participants, Juror... jury) {
        return SERVICE.rank(new ForbesRequest(participants, List.of(jury)), true)
                .results();
    }

    static ForbesResult alone(String profile, String answers) {
        return rank(cohort(profile, answers)).get(0);
    }

    static MetricStep step(ForbesResult result, String id) {
        return result.trace()
                .score()
                .tree()
                .filter(step -> step.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** One step's points for each participant, in the order of their keys. */
    static String points(List<Participant> participants, String id) {
        return rank(participants).stream()
                .sorted(Comparator.comparing(ForbesResult::key))
                .map(result -> String.valueOf(step(result, id).value()))
                .collect(Collectors.joining(" "));
    }

    static ForbesRequest request(JsonObject json) {
        return new ForbesRequest(
                Cohorts.list(
                        json,
                        "participants",
                        each -> new Participant(
                                each.getString("key"),
                                each.getString("name"),
                                each.getString("industry"),
                                each.getString("profile"),
                                Submission.of(Requests.answers(each)))),
                Cohorts.list(
                        json,
                        "jury",
                        each -> new Juror(
                                each.getString("name"),
                                each.getJsonArray("conflicts").getValuesAs(JsonString::getString),
                                Cohorts.words(each, "votes"))));
    }
}
