package org.esgrating.register.ranking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.esgrating.access.Roles;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenRequest.ResultEntry;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.register.RegisterFixture;
import org.esgrating.storage.Services;

/** Invented rankings, proposed by "author" and decided by "member". */
abstract class RankingFixture extends RegisterFixture {

    final RankingProposalService proposals = services.get(RankingProposalService.class);
    final PublishedRankingService published = services.get(PublishedRankingService.class);

    RankingFixture() {
        super(new Services(List.of(ForbesService.class, InfragreenService.class)));
    }

    /** Each company, as "key|name", has 90 points, 80 and so on in three sources of group 1. */
    static InfragreenRequest companies(String... companies) {
        List<ResultEntry> results = new ArrayList<>();
        for (int i = 0; i < companies.length; i++) {
            String[] parts = companies[i].split("\\|");
            for (String source : List.of("1", "2", "3")) {
                results.add(new ResultEntry(
                        parts[0].isEmpty() ? null : parts[0],
                        parts[1],
                        "Связь",
                        source,
                        null,
                        null,
                        null,
                        BigDecimal.valueOf(90 - 10L * i)));
            }
        }
        return new InfragreenRequest("2023", List.of(), results, Map.of());
    }

    long propose(int year, String reason, String... companies) {
        services.caller.become("author", Roles.ANALYST, Roles.COMMITTEE);
        return tx(() -> proposals.proposeInfragreen(year, companies(companies), reason, null))
                .id();
    }

    Ranking approve(long id) {
        services.caller.become("member", Roles.COMMITTEE);
        return tx(() -> proposals.approve(id, null, null));
    }

    List<String> places(long entity) {
        return tx(() -> published.places(entity)).stream()
                .map(place -> place.year() + " #" + place.line().result().rank() + " by "
                        + place.line().matchedBy())
                .toList();
    }
}
