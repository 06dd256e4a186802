package org.esgrating.register.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.esgrating.register.RegisterFixture;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.ImportReport;
import org.esgrating.register.entity.Scheme;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.Tables;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowAccount;
import org.esgrating.table.read.SkipReason;
import org.junit.jupiter.api.Test;

class EntityTableTest extends RegisterFixture {
    private static final String GROUP = """
            Наименование;ИНН;Другие названия;parentIdentifier;Цвет
            Выдуманная дочка;7700000016,00;"Дочка; Daughter";277000000;красный
            Выдуманная мама;277000000;;;
            Итого;;;;
            """;

    private final EntityTableService tables = services.get(EntityTableService.class);

    @Test
    void rowsAreStoredWithTheirZerosBackAndAllThatWasAssumedIsSaid() {
        FromTable<ImportReport> imported = tx(() -> send(GROUP, null, false, null));

        List<Long> ids = imported.value().ids();
        assertThat(ids).hasSize(2);
        Entity daughter = tx(() -> entities.get(ids.get(0)));
        assertThat(daughter.kind()).isEqualTo(EntityKind.COMPANY);
        assertThat(daughter.identifiers()).containsEntry(Scheme.INN, "7700000016");
        assertThat(daughter.otherNames()).containsExactly("Дочка", "Daughter");
        assertThat(daughter.parentId()).isEqualTo(ids.get(1));
        assertThat(tx(() -> entities.get(ids.get(1))).identifiers()).containsEntry(Scheme.INN, "0277000000");
        assertThat(imported.warnings())
                .extracting(Remark::code)
                .containsExactly("unknown-column", "skipped-row", "zero-restored", "zero-restored", "assumed");
    }

    @Test
    void aDryRunStoresNothingAndAKeyMakesARetrySafe() {
        assertThat(tx(() -> send(GROUP, null, true, "k")).value())
                .isEqualTo(new ImportReport(
                        true, 2, List.of(), List.of(), List.of(), List.of("Выдуманная дочка", "Выдуманная мама")));
        assertThat(stored()).isZero();

        ImportReport first = tx(() -> send(GROUP, null, false, "k")).value();
        assertThat(tx(() -> send(GROUP, null, false, "k")).value()).isEqualTo(first);
        assertThat(refusal(() -> send(GROUP, null, false, null)))
                .containsExactly(
                        "CONFLICT", "entities[0].inn already-registered", "entities[1].inn already-registered");
        assertThat(stored()).isEqualTo(2);
    }

    @Test
    void oneUnreadableCellStoresNothingThoughTheServiceWouldTakeTheRest() {
        assertThat(refusal(() -> send("name;ogrn\nА;\nБ;1,02774E+12\n", EntityKind.COMPANY, false, null)))
                .containsExactly("INVALID", "entities[1].ogrn digits-lost");
        assertThat(stored()).isZero();
    }

    @Test
    void everyFaultNamesItsCell() {
        String table =
                "kind;name;inn;oktmo\nкомпания;А;7700000016\nсело;Б;7700000016\n;В;;\nгород;;277000004;2701000\n";

        List<Fault> faults = catchThrowableOfType(Refusal.class, () -> tx(() -> send(table, null, false, null)))
                .faults();

        assertThat(faults)
                .extracting(fault -> fault.message().en().split("\\. ", 2)[0])
                .containsExactly(
                        "Row 3, column A (kind), cell \"село\"",
                        "Row 3, column C (inn), cell \"7700000016\"",
                        "Row 4, column A (kind)",
                        "Row 5, column B (name)",
                        "Row 5, column C (inn), cell \"277000004\"",
                        "Row 5, column D (oktmo), cell \"2701000\"");
        assertThat(faults.get(1).message().en()).contains("row 2");
        assertThat(faults.get(3).message().en()).endsWith("The field name is required.");
    }

    @Test
    void anImportThatSkipsTheRegisteredAddsOnlyTheNewAndCanBeRepeated() {
        long parent = tx(() -> send("kind;name;inn\ncompany;Мама;0277000000\ncity;Вымышленск;\n", null, false, null))
                .value()
                .ids()
                .get(0);
        String table =
                "kind;name;inn;parentIdentifier\ncompany;Мама-2;0277000000;\ncity;ВЫМЫШЛЕНСК;;\ncompany;Дочка;7700000016;0277000000\n";

        FromTable<ImportReport> first = tx(() -> sendNew(table, "k"));

        assertThat(first.value().alreadyRegistered())
                .extracting(each -> each.index() + " " + each.name())
                .containsExactly("0 Мама", "1 Вымышленск");
        assertThat(tx(() -> entities.get(first.value().ids().get(0))).parentId())
                .isEqualTo(parent);
        assertThat(first.rowAccount())
                .isEqualTo(new RowAccount(
                        4, 1, 1, 2, 0, List.of(new RowAccount.Skipped(null, 2, 3, SkipReason.REGISTERED))));
        assertThat(tx(() -> sendNew(table, "k"))).as("a retry").isEqualTo(first);
        assertThat(tx(() -> sendNew(table, null)).value().count()).isZero();
        assertThat(stored()).isEqualTo(3);
    }

    @Test
    void aRowWhoseIdentifiersBelongToTwoEntitiesIsNotSkipped() {
        tx(() -> send("name;inn;ogrn\nА;0277000000;\nБ;;1029900000020\n", null, false, null));

        assertThat(refusal(() -> sendNew("name;inn;ogrn\nВ;0277000000;1029900000020\n", null)))
                .containsExactly(
                        "CONFLICT", "entities[0].inn already-registered", "entities[0].ogrn already-registered");
    }

    private FromTable<ImportReport> sendNew(String csv, String key) {
        return tables.importNew(new ByteArrayInputStream(Tables.utf8(csv)), ReadOptions.NONE, null, false, key);
    }

    @Test
    void aMissingColumnIsSaidOnce() {
        assertThat(refusal(() -> send("фирма;inn\nА;7700000016\nБ;0277000000\n", null, true, null)))
                .containsExactly("INVALID", "name required", "фирма unknown-column");
    }

    private long stored() {
        return tx(() -> entities.search(new EntitySearch(null, Map.of(), null, null), 0, null))
                .total();
    }

    private FromTable<ImportReport> send(String csv, EntityKind kind, boolean dryRun, String key) {
        return tables.importAll(new ByteArrayInputStream(Tables.utf8(csv)), ReadOptions.NONE, kind, dryRun, key);
    }
}
