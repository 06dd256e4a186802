package org.esgrating.register.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;
import static org.esgrating.register.entity.Drafts.place;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esgrating.register.RegisterFixture;
import org.esgrating.register.proposal.Slice;
import org.junit.jupiter.api.Test;

class EntityServiceTest extends RegisterFixture {

    @Test
    void keepsEveryFieldAndLeadingZeros() {
        long region = create(place("region", "Вымышленная область", "02000000", null));
        Map<Scheme, String> codes = Map.of(
                Scheme.INN,
                "0012345673",
                Scheme.OGRN,
                "1999900000010",
                Scheme.UNP,
                "799999902",
                Scheme.OKTMO,
                "02000000",
                Scheme.LEI,
                "0000INVENTED00000119");
        long id = create(new EntityDraft(
                "company",
                " ООО\u00a0\"Выдумка\"\n",
                List.of("Invented {a,b} \\ 'Works'", "NULL", "NULL"),
                codes,
                "Связь",
                region));
        assertThat(tx(() -> entities.get(id)))
                .isEqualTo(new Entity(
                        id,
                        EntityKind.COMPANY,
                        "ООО \"Выдумка\"",
                        List.of("Invented {a,b} \\ 'Works'", "NULL"),
                        codes,
                        "Связь",
                        region,
                        "Вымышленная область",
                        1));
        assertThat(refusal(() -> entities.get(id + 1))).containsExactly("NOT_FOUND", "entity not-found");
    }

    @Test
    void namesEveryFaultAtOnce() {
        EntityDraft draft = new EntityDraft(
                "firm",
                "«»",
                List.of(" ", "a\0"),
                Map.of(Scheme.INN, "0012345674", Scheme.LEI, "1"),
                "x".repeat(501),
                7L);
        assertThat(refusal(() -> entities.create(draft, null)))
                .containsExactly(
                        "INVALID",
                        "kind unknown-option",
                        "name invalid-text",
                        "otherNames[0] required",
                        "otherNames[1] invalid-text",
                        "inn check-digit",
                        "lei invalid-identifier",
                        "industry too-long",
                        "parent not-found");
    }

    @Test
    void anOktmoNamesOneTerritoryButLocatesManyCompanies() {
        create(place("city", "Вымышленск", "02701000", null));
        create(place("company", "Первая выдумка", "02701000", null));
        create(place("company", "Вторая выдумка", "02701000", null));
        assertThat(refusal(() -> entities.create(place("city", "Двойник", "02701000000", null), null)))
                .containsExactly("CONFLICT", "oktmo already-registered");
        assertThat(names("02701000")).containsExactly("Вымышленск");
    }

    @Test
    void concurrentDuplicatesStoreOne() {
        Supplier<?> call = () -> entities.create(company("Выдумка", inn(1)), null);
        assertThat(race(Collections.nCopies(4, call)))
                .containsExactlyInAnyOrder("done", "CONFLICT", "CONFLICT", "CONFLICT");
    }

    @Test
    void aRepeatedKeyGivesTheSameEntity() {
        Supplier<Entity> call = () -> entities.create(company("Выдумка", inn(1)), "key");
        assertThat(tx(call)).isEqualTo(tx(call));
        assertThat(refusal(() -> entities.create(company("Другая", inn(2)), "key")))
                .startsWith("CONFLICT");
    }

    @Test
    void anAmendmentKeepsTheEarlierVersionAndDoesNotOverwriteALaterOne() {
        long id = create(company("Старое имя", inn(1)));
        Entity before = tx(() -> entities.get(id));
        assertThat(tx(() -> entities.amend(id, before.draft(), 1, null))).isEqualTo(before);
        assertThat(tx(() -> entities.amend(id, company("Новое имя", inn(1)), 1, null))
                        .version())
                .isEqualTo(2);
        assertThat(refusal(() -> entities.amend(id, company("Третье", inn(1)), 1, null)))
                .containsExactly("CONFLICT", "version entity-changed");
        assertThat(tx(() -> entities.revisions(id)))
                .extracting(Revision::entity, Revision::replacedBy)
                .containsExactly(tuple(before, "tester"));
        assertThat(names("имя")).containsExactly("Новое имя");
        assertThat(names("старое")).isEmpty();
    }

    @Test
    void parentsFitAndFormNoCircle() {
        long top = create(place("company", "Холдинг", null, null));
        long middle = create(place("company", "Дочерняя", null, top));
        long bottom = create(place("company", "Внучатая", null, middle));
        for (long parent : List.of(top, bottom)) {
            assertThat(refusal(() -> entities.amend(top, place("company", "Холдинг", null, parent), null, null)))
                    .containsExactly("INVALID", "parent wrong-parent");
        }
        assertThat(refusal(() -> entities.create(place("city", "Город", null, top), null)))
                .containsExactly("INVALID", "parent wrong-parent");
        assertThat(refusal(() -> entities.amend(top, place("city", "Холдинг", null, null), null, null)))
                .containsExactly("CONFLICT", "kind kind-in-use");
        assertThat(tx(() -> entities.amend(bottom, place("city", "Город", null, null), null, null))
                        .kind())
                .isEqualTo(EntityKind.CITY);
    }

    @Test
    void concurrentAmendmentsCannotCloseACircle() {
        long first = create(company("Первая", null));
        long second = create(company("Вторая", null));
        assertThat(race(List.of(
                        () -> entities.amend(first, place("company", "Первая", null, second), null, null),
                        () -> entities.amend(second, place("company", "Вторая", null, first), null, null))))
                .containsExactlyInAnyOrder("done", "INVALID");
    }

    @Test
    void aLimitedAccountAmendsOnlyItsOwnAndAddsNone() {
        long own = create(company("Своя", null));
        long other = create(company("Чужая", null));
        services.caller.limitTo(own);
        assertThat(tx(() -> entities.amend(own, company("Своя же", null), null, null))
                        .name())
                .isEqualTo("Своя же");
        assertThat(refusal(() -> entities.amend(other, company("Моя", null), null, null)))
                .startsWith("FORBIDDEN");
        assertThat(refusal(() -> entities.create(company("Новая", null), null))).startsWith("FORBIDDEN");
        assertThat(refusal(() -> entities.importAll(List.of(), true, null))).startsWith("FORBIDDEN");
    }

    @Test
    void findsAnySpellingOrIdentifierWithTheWholeNameFirst() {
        create(company("АО «Зелёный Берег Плюс»", inn(1)));
        create(company("ПАО «Зелёный берег»", inn(2), "Green Shore"));
        assertThat(names("публичное акционерное общество \"ЗЕЛЕНЫЙ  БEPEГ\""))
                .containsExactly("ПАО «Зелёный берег»", "АО «Зелёный Берег Плюс»");
        assertThat(names("greenshore")).containsExactly("ПАО «Зелёный берег»");
        assertThat(names(inn(1))).containsExactly("АО «Зелёный Берег Плюс»");
        assertThat(List.of("%", "_", "«»", "' or true --"))
                .allSatisfy(text -> assertThat(names(text)).isEmpty());
    }

    @Test
    void pagesAndFilters() {
        long region = create(place("region", "Область", null, null));
        Stream.of("В", "А", "Б").forEach(name -> create(place("city", name, null, region)));
        create(place("company", "Аа", null, region));
        Slice<Entity> page = tx(() -> entities.search(new EntitySearch(null, Map.of(), EntityKind.CITY, region), 1, 1));
        assertThat(page.items()).extracting(Entity::name).containsExactly("Б");
        assertThat(page.total()).isEqualTo(3);
        assertThat(refusal(() -> entities.search(new EntitySearch("\0", Map.of(Scheme.INN, "1"), null, null), 0, null)))
                .containsExactly("INVALID", "inn invalid-identifier", "q invalid-text");
    }

    private List<String> names(String text) {
        return tx(() -> entities.search(EntitySearch.of(text), 0, null)).items().stream()
                .map(Entity::name)
                .toList();
    }
}
