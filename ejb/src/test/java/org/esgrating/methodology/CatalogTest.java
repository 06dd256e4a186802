package org.esgrating.methodology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.esgrating.authoring.Checks;
import org.esgrating.methodology.EditionCache.Approved;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.methodology.nkr.NkrService;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.time.BusinessClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which methodologies a node knows, and which edition of each it scores under. */
class CatalogTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 1);
    private static final BusinessClock CLOCK =
            new BusinessClock(Clock.fixed(Instant.parse("2026-03-01T12:00:00Z"), ZoneOffset.UTC));

    private final EditionCache cache = new EditionCache();
    private final ScorecardService nkr = new NkrService();
    private Catalog catalog;

    @BeforeEach
    void deploy() {
        nkr.cache = cache;
        nkr.clock = CLOCK;
        catalog = Catalog.of(List.of(nkr, new ForbesService()));
    }

    @Test
    void anEditionIsInForceFromItsFirstDayAndTheLaterOfTwoWins() {
        Edition replaced = edition("replaced");
        Edition present = edition("present");
        Edition coming = edition("coming");
        cache.hold(List.of(
                new Approved(coming, TODAY.plusDays(1)), new Approved(replaced, TODAY), new Approved(present, TODAY)));

        assertThat(scoredUnder(TODAY.minusDays(1))).isEqualTo("2020-12-31");
        assertThat(scoredUnder(null)).isEqualTo("present");
        assertThat(scoredUnder(TODAY.plusDays(1))).isEqualTo("coming");
        assertThat(cache.all(Nkr.METHOD)).containsExactly(Nkr.METHOD.builtIn(), replaced, present, coming);
        assertThat(cache.withHash(Nkr.METHOD, replaced.about().hash())).contains(replaced);
        assertThat(cache.firstDay(Nkr.METHOD)).isEmpty();
    }

    @Test
    void anEditionOfOneMethodologyIsNoneOfAnother() {
        Edition edition = edition("present");
        cache.hold(List.of(new Approved(edition, TODAY)));

        assertThat(cache.inForce(Bik.METHOD, TODAY)).isSameAs(Bik.METHOD.builtIn());
        assertThat(cache.withHash(Bik.METHOD, edition.about().hash())).isEmpty();
    }

    @Test
    void aRefusalNamesTheMethodologiesThatWouldDo() {
        assertThatThrownBy(() -> catalog.service("nrk")).hasMessageContaining("Allowed: forbes, nkr.");
        assertThatThrownBy(() -> catalog.scorecard("forbes")).hasMessageContaining("these do: nkr.");
        assertThat(catalog.method("forbes")).isEmpty();
        assertThat(catalog.method("nkr")).contains(Nkr.METHOD);
    }

    @Test
    void anOperatorsOwnIsLookedForBeforeItIsRefusedAndCanBeLostAgain() {
        ScorecardMethod own = new ScorecardMethod(DefinitionText.of(Checks.borrower()), List.of());
        cache.hold(List.of(new Approved(own.builtIn(), TODAY)));
        catalog.beforeRefusing(() -> catalog.holdOwn(List.of(own), cache, CLOCK));

        assertThat(catalog.scorecard(own.id()).method()).isSameAs(own);
        assertThat(cache.firstDay(own)).contains(TODAY);
        assertThat(catalog.builtInScorecards()).containsExactly(Nkr.METHOD);

        catalog.holdOwn(List.of(), cache, CLOCK);
        assertThat(catalog.list()).extracting(About::id).containsExactly("forbes", "nkr");
    }

    private String scoredUnder(LocalDate date) {
        ScoreRequest example = Requests.example("nkr-government");
        return nkr.score(new ScoreRequest(example.profile(), date, example.submission()), false)
                .methodology()
                .edition();
    }

    private static Edition edition(String name) {
        return Nkr.METHOD.read(DefinitionText.of(
                Nkr.METHOD.builtIn().definition().replace("edition: \"2020-12-31\"", "edition: " + name)));
    }
}
