package org.esgrating.register.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.register.action.TestRegister.ANALYST;
import static org.esgrating.register.rating.Asks.refusalOf;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.authoring.Checks;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.comparison.Causes;
import org.esgrating.register.comparison.ComparisonService;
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

    @Test
    void aComparisonTellsTheEditionFromTheAnswers() {
        approved(Checks.example("borrower"), TODAY);
        StoredRating rating = rated();
        ComparisonService comparisons = register.service(ComparisonService.class);
        approved(
                "extends: borrower\nedition: next\nparameters: {part-points: 0}\ngrades: {B: {score: '>= 65'}}", TODAY);
        long review = rating.propose(TODAY, rate(HALFWAY + " e.counts-emissions=yes"))
                .proposal()
                .id();

        // Safety loses its 10 points to the edition, and emissions gain 10 from the answer.
        Causes causes =
                register.call(() -> comparisons.causesOfProposal(review)).orElseThrow();
        assertThat(causes.summary().en())
                .isEqualTo("Between the assessments, the edition changed: 2026 → next."
                        + " From the edition, with the earlier answers: grade B → C, score -10."
                        + " From the new answers and date: grade C → B, score +10.");
        assertThat(causes.editionMovedGrade()).isTrue();

        register.approve(review, null);
        long first = rating.actions().get(0).id();
        long second = rating.actions().get(1).id();
        assertThat(register.call(() -> comparisons.compare(first, second)).causes())
                .isEqualTo(causes);
        assertThat(register.call(() -> comparisons.compare(second, second)).causes())
                .isNull();
    }

    @Test
    void theFormsFiguresMakeAnEditionThatCanBeTriedOnATable() {
        approved(Checks.example("borrower"), TODAY);
        String definition = register.call(() -> changes.form("borrower", "2026"))
                .extension(
                        "next",
                        Map.of(
                                "weight:company:e.permits",
                                new BigDecimal("85"),
                                "parameter:part-points",
                                new BigDecimal("50.0")));
        byte[] table =
                "key,e.permits,s.pays-on-time\na,all,\nb,lacking,true\nc,some,\n".getBytes(StandardCharsets.UTF_8);

        EditionChangesService.Checked checked = register.call(() -> changes.check(null, definition));
        TableImpact impact =
                register.call(() -> impacts.onTable(checked.edition(), new ByteArrayInputStream(table), "company"));

        assertThat(checked.changes().changes())
                .extracting(change -> change.describe().en())
                .containsExactly("Environmental: weight 40 → 110", "Permits: weight 15 → 85");
        // The permits alone give 15 of 100, and then 85 of 170.
        assertThat(impact.moved())
                .extracting(
                        TableImpact.Moved::name,
                        row -> row.before().grade().id(),
                        row -> row.after().grade().id())
                .containsExactly(tuple("a", "D", "C"));
        assertThat(List.of(impact.count(Impact.Effect.UNCHANGED), impact.incomplete(), impact.unscored()))
                .containsExactly(1L, 2L, 1L);
    }
}
