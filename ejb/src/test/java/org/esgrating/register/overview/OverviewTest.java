package org.esgrating.register.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.rating.Asks;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OverviewTest {
    private final TestRegister register = new TestRegister();
    private final OverviewService overviews = register.service(OverviewService.class);
    private final PeerService peers = register.service(PeerService.class);

    @AfterEach
    void close() {
        register.close();
    }

    @Test
    void theHistoryHasAGapWhereTheRatingHadExpired() {
        StoredRating rating = register.newRating("nkr");
        rating.act("2023-01-10", Asks.nkr("ESG-III"));
        rating.act("2025-06-01", Asks.nkr("ESG-II"));
        rating.act("2025-09-01", Asks.suspend("2025-08-01", false));

        GradeOverview overview = overview(rating);
        assertThat(overview.periods())
                .extracting(
                        period -> period.from() + " " + period.to() + " " + period.grade() + " " + period.suspended())
                .containsExactly(
                        "2023-01-10 2024-01-10 ESG-III false",
                        "2025-06-01 2025-09-01 ESG-II false",
                        "2025-09-01 2026-03-01 ESG-II true");
        assertThat(overview.places()).isEmpty();
    }

    @Test
    void thePlaceCountsOtherActiveRatingsByKindAndIndustry() {
        StoredRating own = rated("ESG-III");
        StoredRating better = rated("ESG-I");
        rated("ESG-III");
        rated("ESG-V");
        rated("ESG-IV");
        rated("ESG-I").act("2026-02-01", Asks.withdraw("sanctions"));
        register.execute("update entity set industry = 'Север' where id in (%d, %d)"
                .formatted(own.entityId(), better.entityId()));

        assertThat(overview(own).places())
                .containsExactly(
                        new GradeOverview.PeerPlace(null, 1, 1, 2), new GradeOverview.PeerPlace("Север", 1, 0, 0));
    }

    @Test
    void thePlaceFollowsAChangeOfIndustryAndAnExpiryThatIsNotRecorded() {
        StoredRating own = rated("ESG-III");
        StoredRating moved = rated("ESG-I");
        StoredRating lapsed = register.newRating("nkr");
        lapsed.act("2025-02-01", Asks.nkr("ESG-V"));
        rated("ESG-II").act("2026-02-01", Asks.nkr("ESG-IV"));
        register.execute("update entity set industry = 'Север'");
        register.execute("update entity set industry = 'Юг' where id = " + moved.entityId());
        List<GradeOverview.PeerPlace> places =
                List.of(new GradeOverview.PeerPlace(null, 1, 0, 1), new GradeOverview.PeerPlace("Север", 0, 0, 1));

        assertThat(overview(own).places()).isEqualTo(places);
        lapsed.runTimer();
        assertThat(lapsed.types()).endsWith("withdrawn");
        assertThat(overview(own).places()).isEqualTo(places);
        assertThat(register.call(register.integrity::check).breaches()).isEmpty();
    }

    // In these answers E, S and G all come to 5 for ESG-I, 4 for ESG-II, and so on.
    @Test
    void quartilesNeedNinePeers() {
        StoredRating own = rated("ESG-IV");
        own.act("2026-02-01", Asks.nkr("ESG-II"));
        Stream.of("V", "V", "IV", "IV", "III", "II", "II", "II").forEach(grade -> rated("ESG-" + grade));
        assertThat(register.call(() -> peers.compare(own.entityId(), "nkr")).rows())
                .isNotEmpty()
                .allMatch(row -> row.quartiles() == null);

        rated("ESG-I");
        PeerComparison compared = register.limitedTo(own.entityId(), () -> peers.compare(own.entityId(), "nkr"));
        assertThat(compared.previous()).isEqualTo("2026-01-01");
        assertThat(compared.rows()).hasSize(3).allSatisfy(row -> {
            assertThat(row.value()).isEqualTo(Rational.of(4));
            assertThat(row.change()).isEqualTo(Rational.of(2));
            assertThat(row.quartiles()).isEqualTo(new Quartiles(Rational.of(5, 3), Rational.of(3), Rational.of(4)));
        });
        assertThatThrownBy(() -> register.limitedTo(own.entityId() + 1, () -> peers.compare(own.entityId(), "nkr")))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void factorsFollowTheirComponent() {
        StoredRating own = register.newRating("bik");
        own.act("2026-01-01", Asks.bik(""));
        List<PeerComparison.Row> rows =
                register.call(() -> peers.compare(own.entityId(), "bik")).rows();
        assertThat(rows)
                .extracting(PeerComparison.Row::component)
                .startsWith(true, false)
                .endsWith(false);
        assertThat(rows).filteredOn(PeerComparison.Row::component).hasSize(3);
    }

    private StoredRating rated(String grade) {
        StoredRating rating = register.newRating("nkr");
        rating.act("2026-01-01", Asks.nkr(grade));
        return rating;
    }

    private GradeOverview overview(StoredRating rating) {
        return register.call(() -> overviews.of(rating.entityId(), "nkr", null));
    }
}
