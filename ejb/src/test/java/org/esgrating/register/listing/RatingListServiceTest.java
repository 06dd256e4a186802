package org.esgrating.register.listing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.register.RatedRegister;
import org.esgrating.register.action.Feed;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.entity.Drafts;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.PublishedEntity;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.rating.ActionType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatingListServiceTest extends RatedRegister {
    private final RatingListService list = services.get(RatingListService.class);
    private final FeedService feeds = services.get(FeedService.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                       |                 |         |            | 1 2 5 6 8
                       | ACTIVE          |         |            | 1 2 6 8
                       | SUSPENDED       |         |            | 5
                       | WITHDRAWN       |         |            | 3 4
                       | EXPIRED         |         |            | 3
                       | WITHDRAWN_EARLY |         |            | 4
                       | ALL             |         |            | 1 2 3 4 5 6 8
                       | ALL             | A.esg   |            | 1 6
                       |                 | BBB.esg |            | 2
                       |                 |         | 2026-05-01 | 1 8
            2025-06-01 |                 |         |            | 1 2 3 4 5 8
            2025-06-01 |                 | A.esg   |            | 1 2 3 4
            2025-06-01 |                 | AAA.esg |            | ''
            2026-03-02 | EXPIRED         |         |            | 1 3
            """)
    void listsWhatTheFilterAsksFor(
            LocalDate asOf, StatusFilter status, String grade, LocalDate expiresBy, String serials) {
        RatingFilter filter = new RatingFilter(RatingScope.ALL, asOf, status, grade, expiresBy, null, null);
        assertThat(serials(tx(() -> list.page(filter, null, null)))).isEqualTo(serials);
    }

    @Test
    void aLapsedRatingHasNoGrade() {
        assertThat(tx(() -> list.page(withStatus(StatusFilter.ALL), null, null)).ratings())
                .extracting(rating -> rating.state().grade())
                .containsExactly("A.esg", "BBB.esg", null, null, null, "A.esg", "BB.esg");
    }

    @Test
    void aCellOfTheTransitionMatrixHasItsList() {
        RatingFilter fell = new RatingFilter(RatingScope.ALL, null, null, "BBB.esg", null, "A.esg", JUNE);
        RatingFilter left = new RatingFilter(RatingScope.ALL, null, StatusFilter.WITHDRAWN, null, null, "A.esg", JUNE);
        assertThat(serials(tx(() -> list.page(fell, null, null)))).isEqualTo("2");
        assertThat(serials(tx(() -> list.page(left, null, null)))).isEqualTo("3 4");
    }

    @Test
    void pagesSkipAndRepeatNothing() {
        assertThat(pages(withStatus(StatusFilter.ALL), 3)).containsExactly("1 2 3", "4 5 6", "8");
        assertThat(pages(withStatus(StatusFilter.ACTIVE), 2)).containsExactly("1 2", "6 8");
    }

    @Test
    void aPageTriesOnlySoManyRatingsAndAFileReadsOn() {
        list.mostTried = 2;
        assertThat(pages(withStatus(StatusFilter.ACTIVE), 100)).containsExactly("1 2", "", "6", "8");
        assertThat(serials(tx(() -> list.filled(withStatus(StatusFilter.ACTIVE), null, 100))))
                .isEqualTo("1 2 6 8");
    }

    @Test
    void theScopeNarrowsTheListAndTheFeedAlike() {
        services.database.execute("update entity set industry = 'Связь' where name in ('Выдумка 2', 'Выдумка 6')");
        RatingScope telecoms = new RatingScope("bik", null, EntityKind.COMPANY, "Связь", null);
        assertThat(serials(tx(() -> list.page(RatingFilter.of(telecoms), null, null))))
                .isEqualTo("2 6");

        Feed first = tx(() -> feeds.feed(new FeedFilter(telecoms, null, true), 0, null, 2));
        Feed second = tx(() -> feeds.feed(new FeedFilter(telecoms, null, false), first.next(), null, 2));
        assertThat(first.actions()).extracting(PublishedAction::id).containsExactly(2L, 3L);
        assertThat(first.entities()).extracting(PublishedEntity::name).containsExactly("Выдумка 2");
        assertThat(second.actions()).extracting(PublishedAction::id).containsExactly(9L);
        assertThat(second.entities()).isNull();
        assertThat(tx(() -> feeds.feed(new FeedFilter(RatingScope.ALL, ActionType.CORRECTED, false), 0, null, null))
                        .next())
                .isEqualTo(11);
    }

    @Test
    void anIdentifierIsListedOnlyOnceItIsApproved() {
        long id = firstEntity().id();
        tx(() -> entities.amend(id, Drafts.company("Выдумка 1", Drafts.inn(99)), null, null));
        assertThat(firstEntity().identifiers()).isEqualTo(Map.of(Scheme.INN, Drafts.inn(1)));
    }

    @Test
    void aStrangerGetsNoIdentifierOfASoleTrader() {
        services.database.execute("update entity set inn = '000000000184' where name = 'Выдумка 1'");
        assertThat(firstEntity().identifiers()).containsValue("000000000184");
        services.caller.become("(public)", Roles.PUBLIC);
        assertThat(firstEntity().identifiers()).isEmpty();
    }

    @Test
    void refusesAMistypedGradeOrCursor() {
        RatingFilter mistyped = new RatingFilter(RatingScope.ALL, null, null, "А.esg", null, "A.esg", null);
        assertThat(refusal(() -> list.page(mistyped, null, null)))
                .containsExactly("INVALID", "grade unknown-option", "wasOn required");
        assertThat(refusal(() -> list.page(withStatus(null), "seven", null)))
                .containsExactly("INVALID", "after wrong-type");
    }

    private PublishedEntity firstEntity() {
        return tx(() -> list.page(withStatus(null), null, 1)).ratings().get(0).entity();
    }

    private List<String> pages(RatingFilter filter, int limit) {
        return Stream.iterate(
                        tx(() -> list.page(filter, null, limit)),
                        Objects::nonNull,
                        last -> last.next() == null ? null : tx(() -> list.page(filter, last.next(), limit)))
                .map(RatingListServiceTest::serials)
                .toList();
    }

    private static RatingFilter withStatus(StatusFilter status) {
        return new RatingFilter(RatingScope.ALL, null, status, null, null, null, null);
    }

    private static String serials(RatingList page) {
        return page.ratings().stream()
                .map(rating -> rating.entity().name().replace("Выдумка ", ""))
                .collect(Collectors.joining(" "));
    }
}
