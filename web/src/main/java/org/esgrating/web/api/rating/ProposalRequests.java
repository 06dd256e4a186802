package org.esgrating.web.api.rating;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.ScoreRequests;
import org.jspecify.annotations.Nullable;

/** Reads a proposal. Which fields an action takes is for the service to say. */
final class ProposalRequests {

    private static final List<String> OF_AN_ACTION = List.of(
            "action",
            "date",
            "reason",
            "deviation",
            "deviationReason",
            "profile",
            "answers",
            "reasons",
            "borrowed",
            "outlook",
            "incident",
            "incidentDate",
            "governanceFailure",
            "ground",
            "revenueFallPct");
    private static final List<String> OF_A_PROPOSAL =
            List.of("entity", "methodology", "replaces", "replacement", "annul");

    private ProposalRequests() {}

    static ProposalRequest read(Field body) {
        body.allow(Stream.concat(OF_A_PROPOSAL.stream(), OF_AN_ACTION.stream()).toList());
        Field replacement = body.get("replacement").allow(OF_AN_ACTION);
        return new ProposalRequest(
                id(body.get("entity").required()),
                body.get("methodology").required().text(),
                action(body)
                        .correction(
                                id(body.get("replaces")),
                                replacement.isPresent() ? action(replacement).build() : null,
                                body.get("annul").flag(false))
                        .build());
    }

    static @Nullable Long id(Field field) {
        return field.whole(1, Long.MAX_VALUE);
    }

    private static ActionRequest.Builder action(Field from) {
        boolean answered =
                Stream.of("answers", "reasons", "borrowed").map(from::get).anyMatch(Field::isPresent);
        return ActionRequest.builder(from.get("action").required().text())
                .date(from.get("date").date())
                .reason(from.get("reason").text())
                .deviation(
                        from.get("deviation").text(),
                        from.get("deviationReason").text())
                .answers(from.get("profile").text(), answered ? ScoreRequests.submission(from) : null)
                .outlook(from.get("outlook").text())
                .aboutIncident(id(from.get("incident")))
                .incident(
                        from.get("incidentDate").date(),
                        from.get("governanceFailure").flag())
                .ground(from.get("ground").text(), from.get("revenueFallPct").decimal());
    }
}
