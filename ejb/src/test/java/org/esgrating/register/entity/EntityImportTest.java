package org.esgrating.register.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;

import java.util.Collections;
import java.util.List;
import org.esgrating.register.RegisterFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntityImportTest extends RegisterFixture {

    @Test
    void aParentMayBeStoredOrComeLaterInTheSameImport() {
        long stored = create(company("Холдинг", inn(1)));
        List<ImportRow> rows = List.of(row(2, inn(2), inn(3)), row(3, inn(3), inn(1)));
        ImportReport report = tx(() -> entities.importAll(rows, false, "key"));
        assertThat(report.ids().stream().map(id -> tx(() -> entities.get(id))))
                .extracting(Entity::name, Entity::parentId)
                .containsExactly(tuple("Выдумка 2", report.ids().get(1)), tuple("Выдумка 3", stored));
        assertThat(tx(() -> entities.importAll(rows, false, "key"))).isEqualTo(report);
        assertThat(total()).isEqualTo(3);
    }

    @Test
    void aDryRunStoresNothingAndLeavesTheKeyFree() {
        List<ImportRow> rows = List.of(row(1, inn(1), null));
        assertThat(tx(() -> entities.importAll(rows, true, "key"))).isEqualTo(new ImportReport(true, 1, List.of()));
        assertThat(total()).isZero();
        assertThat(tx(() -> entities.importAll(rows, false, "key")).ids()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oneBadRowStopsAllAndEveryFaultIsNamed(boolean dryRun) {
        create(company("Уже есть", inn(1)));
        List<ImportRow> rows = List.of(
                row(1, inn(1), null),
                row(2, inn(2), null),
                row(3, inn(2), null),
                row(4, "0012345674", "?"),
                row(5, inn(5), inn(6)),
                row(6, inn(6), inn(5)),
                row(7, inn(7), inn(99)),
                row(8, inn(8), inn(8)));
        assertThat(refusal(() -> entities.importAll(rows, dryRun, null)))
                .containsExactlyInAnyOrder(
                        "INVALID",
                        "row1.inn already-registered",
                        "row3.inn duplicate",
                        "row4.inn check-digit",
                        "row4.parentIdentifier invalid-identifier",
                        "row5.parentIdentifier wrong-parent",
                        "row7.parentIdentifier not-found",
                        "row8.parentIdentifier wrong-parent");
        assertThat(total()).isEqualTo(1);
    }

    @Test
    void refusesAnEmptyOrOverlongImport() {
        assertThat(refusal(() -> entities.importAll(List.of(), false, null)))
                .containsExactly("INVALID", "entities required");
        assertThat(refusal(() -> entities.importAll(Collections.nCopies(100_001, row(1, null, null)), false, null)))
                .containsExactly("TOO_LARGE", "entities over-limit");
    }

    private static ImportRow row(int number, String inn, String parent) {
        return new ImportRow("row" + number, company("Выдумка " + number, inn), parent);
    }

    private long total() {
        return tx(() -> entities.search(EntitySearch.of(null), 0, 1)).total();
    }
}
