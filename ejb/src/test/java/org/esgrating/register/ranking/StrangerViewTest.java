package org.esgrating.register.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.esgrating.access.Roles;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.register.entity.Drafts;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.PortfolioService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the public register shows of sole traders and of rankings. */
class StrangerViewTest extends RankingFixture {
    // Of the region 00, which does not exist.
    private static final String PERSONAL_INN = "000000000184";
    private static final String OGRNIP = "300000000000015";
    private static final String LEI = "00000000000000000098";

    private final PortfolioService portfolios = services.get(PortfolioService.class);

    @ParameterizedTest
    @CsvSource({"INN, " + PERSONAL_INN, "OGRN, " + OGRNIP, "LEI, " + LEI})
    void noIdentifierOfASoleTraderIsShownOrFindsIt(Scheme scheme, String code) {
        long trader = create(trader(Map.of(Scheme.INN, PERSONAL_INN, Scheme.OGRN, OGRNIP, Scheme.LEI, LEI)));
        EntitySearch byField = new EntitySearch(null, Map.of(scheme, code), null, null);
        assertThat(found(byField)).extracting(Entity::id).containsExactly(trader);
        assertThat(found(EntitySearch.of(code))).hasSize(1);

        becomeStranger();
        assertThat(found(byField)).isEmpty();
        assertThat(tx(() -> entities.search(EntitySearch.of(code), 0, null)).total())
                .isZero();
        assertThat(refusal(() -> portfolios.lookUp(scheme, code, null, null))).startsWith("NOT_FOUND");
        assertThat(found(EntitySearch.of("Выдумкин")))
                .extracting(Entity::identifiers)
                .containsExactly(Map.of());
        assertThat(tx(() -> entities.details(trader)).toString()).doesNotContain(code);
    }

    @Test
    void aCompanysIdentifiersArePublic() {
        long company = create(Drafts.company("Выдумка", Drafts.inn(1)));
        becomeStranger();
        assertThat(found(EntitySearch.of(Drafts.inn(1))))
                .extracting(Entity::identifiers)
                .containsExactly(Map.of(Scheme.INN, Drafts.inn(1)));
        assertThat(tx(() -> portfolios.lookUp(Scheme.INN, Drafts.inn(1), null, null))
                        .entity()
                        .id())
                .isEqualTo(company);
    }

    @Test
    void aRemovedIdentifierThatAwaitsConfirmationStaysHidden() {
        long trader = create(trader(Map.of(Scheme.INN, PERSONAL_INN)));
        tx(() -> entities.amend(trader, trader(Map.of()), null, null));
        services.database.execute("update entity set confirmed_version = 1");
        assertThat(tx(() -> entities.details(trader)).toString()).contains(PERSONAL_INN);

        becomeStranger();
        assertThat(tx(() -> entities.details(trader)).toString()).doesNotContain(PERSONAL_INN);
        assertThat(refusal(() -> portfolios.lookUp(Scheme.INN, PERSONAL_INN, null, null)))
                .startsWith("NOT_FOUND");
    }

    @Test
    void aRankingLosesTheKeysThatMayBeAPersons() {
        long trader = create(trader(Map.of(Scheme.INN, PERSONAL_INN)));
        approve(propose(
                2025,
                null,
                PERSONAL_INN + "|ИП Выдумкин",
                "ип-3000-0000-0000-015|ИП Небывалов",
                Drafts.inn(1) + "|Выдумка"));

        becomeStranger();
        assertThat(tx(() -> published.whole("infragreen", 2025)).lines())
                .extracting(line -> line.result().key() + "|" + line.result().name())
                .containsExactly("|ИП Выдумкин", "|ИП Небывалов", Drafts.inn(1) + "|Выдумка");
        assertThat(tx(() -> published.places(trader)))
                .extracting(place -> place.line().result().key())
                .containsExactly("");
    }

    @Test
    void anUnrankedCompanyIsNotShown() {
        long company = create(Drafts.company("Выдумка", Drafts.inn(1)));
        InfragreenRequest citedOnce = new InfragreenRequest(
                "2023",
                List.of(),
                companies(Drafts.inn(1) + "|Выдумка").results().subList(0, 1),
                Map.of());
        approve(tx(() -> proposals.proposeInfragreen(2025, citedOnce, null, null))
                .id());
        assertThat(places(company)).hasSize(1);

        becomeStranger();
        assertThat(places(company)).isEmpty();
        assertThat(tx(() -> published.get("infragreen", 2025, 0, null)).lines()).isEmpty();
        assertThat(tx(published::list)).extracting(Ranking::size).containsExactly(0);
    }

    private static EntityDraft trader(Map<Scheme, String> identifiers) {
        return new EntityDraft("company", "ИП Выдумкин", List.of(), identifiers, null, null);
    }

    private List<Entity> found(EntitySearch search) {
        return tx(() -> entities.search(search, 0, null)).items();
    }

    private void becomeStranger() {
        services.caller.become("(public)", Roles.PUBLIC);
    }
}
