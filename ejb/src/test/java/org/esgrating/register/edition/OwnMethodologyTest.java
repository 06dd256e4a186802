package org.esgrating.register.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.register.action.TestRegister.ANALYST;
import static org.esgrating.register.rating.Asks.refusalOf;

import java.time.LocalDate;
import org.esgrating.authoring.Checks;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.rating.ActionRequest;
import org.esgrating.register.rating.Asks;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A methodology that is only a definition, from its proposal to a rating under it. */
class OwnMethodologyTest {

    private static final String TODAY = "2026-03-01";
    // 72.5 points, as in the example's first case.
    private static final String HALFWAY = "e.permits=all e.recycled-pct=25 e.counts-emissions=no s.injuries=2"
            + " s.pays-on-time=yes g.audited=yes g.owners-known=yes g.anti-corruption=yes";
    private static final String STRICTER = "extends: borrower\nedition: stricter\ngrades: {B: {score: '>= 75'}}";

    private final TestRegister register = new TestRegister();
    private final EditionService editions = register.service(EditionService.class);
    private final EditionChangesService changes = register.service(EditionChangesService.class);
    private final ImpactService impacts = register.service(ImpactService.class);
    private final Catalog catalog = register.service(Catalog.class);

    @BeforeEach
    void setToday() {
        register.setToday(TODAY);
    }

    @AfterEach
    void close() {
        register.close();
    }

    private long propose(String methodology, String definition, String from) {
        EditionRequest request = new EditionRequest(methodology, definition, LocalDate.parse(from), "Invented");
        return register.as(ANALYST, () -> editions.propose(request, null)).id();
    }

    private long approved(String definition, String from) {
        long id = propose("borrower", definition, from);
        register.call(() -> editions.approve(id, null, null));
        return id;
    }

    private static ActionRequest.Builder rate(String answers) {
        return Asks.rate("company", answers);
    }

    private StoredRating rated() {
        StoredRating rating = register.newRating("borrower");
        rating.act(TODAY, rate(HALFWAY));
        return rating;
    }

    @Test
    void itExistsOnlyOnceApprovedAndThenRatesAndTakesIncidents() {
        long id = propose("borrower", Checks.example("borrower"), TODAY);

        assertThat(refusalOf(() -> catalog.scorecard("borrower")))
                .isEqualTo("NOT_FOUND methodology:unknown-methodology");
        assertThat(register.call(() -> changes.changes(id)))
                .extracting(
                        EditionChanges::newMethodology,
                        EditionChanges::comparedWith,
                        each -> each.cases().size())
                .containsExactly(true, null, 4);
        assertThat(register.call(() -> impacts.impact(id, 0, null)).checked()).isZero();
        assertThat(register.call(() -> editions.proposals("borrower", null, 0, null))
                        .total())
                .isOne();

        register.call(() -> editions.approve(id, null, null));
        StoredRating rating = rated();
        assertThat(rating.on(LocalDate.parse(TODAY))).isEqualTo("active B until 2027-03-01");
        rating.act(TODAY, rate("trigger=pollution"));
        assertThat(rating.on(LocalDate.parse(TODAY))).startsWith("active X ");
        rating.act(TODAY, rate("trigger.remedied=yes"));

        assertThat(rating.types()).containsExactly("assigned", "triggered", "upgraded");
        assertThat(register.call(() -> editions.released("borrower")))
                .extracting(ReleasedEdition::name, ReleasedEdition::proposalId, ReleasedEdition::inForce)
                .containsExactly(tuple("2026", id, true));
        assertThat(register.call(register.integrity::check).breaches()).isEmpty();
    }

    @Test
    void itGivesNoRatingBeforeItsFirstDay() {
        approved(Checks.example("borrower"), "2026-03-02");

        assertThat(refusalOf(this::rated)).isEqualTo("CONFLICT methodology:not-in-force");
        register.setToday("2026-03-02");
        assertThat(rated().types()).containsExactly("assigned");
    }

    @Test
    void aSecondEditionExtendsTheFirstAndTheCommitteeSeesWhatChanged() {
        long first = approved(Checks.example("borrower"), TODAY);
        rated();
        long second = approved(STRICTER, "2026-04-01");
        long same = propose("borrower", "extends: borrower/stricter\nedition: same", "2026-05-01");

        assertThat(register.call(() -> changes.changes(first)).newMethodology()).isTrue();
        assertThat(register.call(() -> changes.changes(second)).changes())
                .extracting(change -> change.describe().en())
                .containsExactly("Grade B: score \">= 60\" → \">= 75\"");
        assertThat(register.call(() -> changes.changes(same)).summary().en())
                .isEqualTo("The edition changes nothing from borrower/stricter.");
        assertThat(register.call(() -> impacts.impact(second, 0, null)).affected())
                .extracting(each -> each.result().grade())
                .containsExactly("C");
    }

    @Test
    void ofTwoFirstEditionsTheSecondMustFitTheOneThatIsApproved() {
        long other = propose("borrower", Checks.borrower("\"2026\"", "other", "grade: D,", "grade: E,"), TODAY);
        approved(Checks.example("borrower"), TODAY);

        assertThat(refusalOf(() -> register.call(() -> editions.approve(other, null, null))))
                .isEqualTo("CONFLICT definition.scale:incompatible-edition");
    }

    @Test
    void aBuiltInIdCannotBeTaken() {
        assertThat(refusalOf(() -> propose("bik", Checks.borrower("id: borrower", "id: bik"), TODAY)))
                .contains("INVALID definition:invalid-definition");
        assertThat(refusalOf(() -> propose("borrower", Checks.borrower("id: borrower", "id: bik"), TODAY)))
                .isEqualTo("INVALID definition:invalid-definition");
        assertThat(refusalOf(() -> propose("borower", Checks.example("borrower"), TODAY)))
                .isEqualTo("INVALID methodology:unknown-option");
    }

    @Test
    void theImpactIsComputedOnceUntilARatingChanges() {
        approved(Checks.example("borrower"), TODAY);
        rated();
        rated();
        long id = propose("borrower", STRICTER, TODAY);
        String hash = register.call(() -> editions.proposal(id)).hash();
        ImpactCache cache = register.service(ImpactCache.class);

        Impact page = register.call(() -> impacts.impact(id, 0, 1));
        ImpactCache.Survey computed = cache.find(hash).orElseThrow();
        register.call(() -> impacts.impact(id, 0, 1));
        rated();
        assertThat(register.call(() -> impacts.impact(id, page.next(), 1)).checked())
                .isEqualTo(2);
        assertThat(cache.find(hash)).containsSame(computed);

        assertThat(register.call(() -> impacts.impact(id, 0, 1)).count(Impact.Effect.DOWN))
                .isEqualTo(3);
    }
}
