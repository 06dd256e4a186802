package org.esgrating.register.entity;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.scoring.Warning;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.OmitNull;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * An import with no faults.
 */
@SchemaName("EntityImport")
public record ImportReport(
        boolean dryRun,
        int count,
        @Hidden List<Long> ids,

        @Doc("The first 1,000 rows whose name another entity has.")
        List<Warning> namesakes,

        @Doc("With `skipRegistered`, the rows that were passed over.")
        List<AlreadyRegistered> alreadyRegistered,

        @Doc("After a dry run of a table, the names that would be added, as they were read.") @OmitNull @Nullable
        List<String> names) {
    public ImportReport(boolean dryRun, int count, List<Long> ids) {
        this(dryRun, count, ids, List.of(), List.of(), null);
    }

    /** A row, counted from 0, and the entity that it was taken for. */
    public record AlreadyRegistered(int index, long entity, String name) {}

    /** Of the rows that it reports on, those that were not passed over. */
    public List<ImportRow> addedAmong(List<ImportRow> rows) {
        return without(alreadyRegistered, rows);
    }

    public ImportReport naming(List<ImportRow> rows) {
        List<String> read = addedAmong(rows).stream()
                .map(row -> String.valueOf(row.draft().name()))
                .toList();
        return new ImportReport(dryRun, count, ids, namesakes, alreadyRegistered, read);
    }

    static List<ImportRow> without(List<AlreadyRegistered> registered, List<ImportRow> rows) {
        Set<Integer> passed = registered.stream().map(AlreadyRegistered::index).collect(Collectors.toSet());
        return IntStream.range(0, rows.size())
                .filter(i -> !passed.contains(i))
                .mapToObj(rows::get)
                .toList();
    }

    public record NewEntity(long id) {}

    @Shown
    @Doc("The new ids in the order of the rows; empty after a dry run.")
    public List<NewEntity> entities() {
        return ids.stream().map(NewEntity::new).toList();
    }
}
