package org.esgrating.register.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;
import static org.esgrating.register.entity.Drafts.place;

import java.util.List;
import org.esgrating.access.Roles;
import org.junit.jupiter.api.Test;

class RankingMatchTest extends RankingFixture {

    @Test
    void anInnWinsOverAName() {
        long owner = create(company("Новое имя", inn(1)));
        long namesake = create(company("Альфа", null));
        approve(propose(2025, null, inn(1) + "|Альфа", "b|Новое имя"));
        assertThat(places(owner)).containsExactly("2025 #1 by inn");
        assertThat(places(namesake)).isEmpty();
        assertThat(tx(() -> published.get("infragreen", 2025, 0, null)).lines())
                .extracting(Line::entityId)
                .containsExactly(owner, null);
    }

    @Test
    void anySpellingMatchesEvenForAnEntityAddedLater() {
        approve(propose(2025, null, "|ЗЕЛЕНЫЙ БЕРЕГ, ПАО", "slug|Green Works", inn(3) + "|Гамма"));
        services.caller.become("keeper", Roles.ADMIN);
        assertThat(places(create(company("ПАО «Зелёный берег»", inn(1))))).containsExactly("2025 #1 by name");
        assertThat(places(create(company("Зелёный завод", inn(2), "green works"))))
                .containsExactly("2025 #2 by name");
        assertThat(places(create(company("Гамма", null)))).containsExactly("2025 #3 by name");
    }

    @Test
    void aPublishedRankingKeepsItsEntities() {
        long leader = create(company("Альфа", null));
        long rival = create(company("Бета", inn(2)));
        approve(propose(2025, null, "|Альфа", inn(2) + "|Бета", "|Гамма"));
        services.caller.become("keeper", Roles.ADMIN);
        tx(() -> entities.amend(rival, company("Бета", inn(5), "Альфа", "Гамма"), null, null));
        long namesake = create(company("Альфа", inn(2)));

        assertThat(places(leader)).containsExactly("2025 #1 by name");
        assertThat(places(rival)).containsExactly("2025 #2 by inn");
        assertThat(places(namesake)).isEmpty();
        assertThat(tx(() -> published.get("infragreen", 2025, 0, null)).lines())
                .extracting(Line::entityId)
                .containsExactly(leader, rival, null);
    }

    @Test
    void aDoubtfulNameMatchesNobody() {
        List<Long> doubtful = List.of(
                create(company("Альфа", inn(1))),
                create(company("ООО Бета", inn(2))),
                create(company("АО Бета", inn(3))),
                create(company("Гамма", null, "Дельта")),
                create(place("city", "Омега", null, null)));
        approve(propose(2025, null, inn(9) + "|Альфа", "|Бета", "|Гамма", "|Дельта", "|Омега"));
        assertThat(doubtful).allSatisfy(entity -> assertThat(places(entity)).isEmpty());
    }
}
