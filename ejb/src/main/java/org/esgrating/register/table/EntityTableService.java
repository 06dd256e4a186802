package org.esgrating.register.table;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.ImportReport;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.read.Place;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.SkipReason;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.read.TablePreview;
import org.jspecify.annotations.Nullable;

/** Imports entities from a CSV or an .xlsx. No transaction is open while the file arrives. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
@RolesAllowed({Roles.ADMIN, Roles.ANALYST})
public class EntityTableService {
    @Inject
    EntityService entities;

    /**
     * Adds all the rows or none. A dry run makes the same checks, stores nothing and does not use up the key.
     *
     * @param kind of the rows that name none; if null, a row with a legal entity's identifier is a company
     * @throws Refusal with the faults of all rows, each at its cell
     */
    public FromTable<ImportReport> importAll(
            InputStream content,
            ReadOptions options,
            @Nullable EntityKind kind,
            boolean dryRun,
            @Nullable String idempotencyKey) {
        return run(
                content,
                options,
                kind,
                dryRun,
                (rows, dry) -> entities.importAll(rows, dry, dry ? null : idempotencyKey));
    }

    /** As {@link #importAll}, but it passes over the rows that are already registered, so it can be repeated. */
    public FromTable<ImportReport> importNew(
            InputStream content,
            ReadOptions options,
            @Nullable EntityKind kind,
            boolean dryRun,
            @Nullable String idempotencyKey) {
        return run(
                content,
                options,
                kind,
                dryRun,
                (rows, dry) -> entities.importNew(rows, dry, dry ? null : idempotencyKey));
    }

    /** How the columns and first rows of an import are understood. */
    public TablePreview previewReading(InputStream content, ReadOptions options) {
        try (TableFile file = TableFile.open(content, options)) {
            return file.preview(EntityTable.COLUMNS.headings());
        }
    }

    /** A dry run of {@link #importNew} that gives the rows that would be added, as they were read. */
    public FromTable<List<ImportRow>> previewNew(InputStream content, ReadOptions options, @Nullable EntityKind kind) {
        return tried(content, options, kind, rows -> entities.importNew(rows, true, null));
    }

    private static FromTable<List<ImportRow>> tried(
            InputStream content,
            ReadOptions options,
            @Nullable EntityKind kind,
            Function<List<ImportRow>, ImportReport> dryRun) {
        List<ImportRow> added = new ArrayList<>();
        FromTable<ImportReport> checked = run(content, options, kind, true, (rows, dry) -> {
            ImportReport report = dryRun.apply(rows);
            added.addAll(report.addedAmong(rows));
            return report;
        });
        Stream<Remark> namesakes =
                checked.value().namesakes().stream().map(each -> new Remark("name", each.code(), each.message(), null));
        return new FromTable<>(
                added, Stream.concat(checked.warnings().stream(), namesakes).toList(), checked.rowAccount());
    }

    private static FromTable<ImportReport> run(
            InputStream content,
            ReadOptions options,
            @Nullable EntityKind kind,
            boolean dryRun,
            BiFunction<List<ImportRow>, Boolean, ImportReport> service) {
        List<Place> places = new ArrayList<>();
        FromTable<ImportReport> done = TableCall.storing(
                content,
                options,
                (file, reading) -> EntityTable.read(file, kind, reading, places::add),
                rows -> service.apply(rows, true),
                (rows, warnings) -> dryRun ? service.apply(rows, true).naming(rows) : service.apply(rows, false));
        List<Place> registered = done.value().alreadyRegistered().stream()
                .map(each -> places.get(each.index()))
                .toList();
        return new FromTable<>(
                done.value(), done.warnings(), done.rowAccount().skipping(registered, SkipReason.REGISTERED));
    }

    /** A dry run that gives the rows as they were read, and warns of namesakes. */
    public FromTable<List<ImportRow>> preview(InputStream content, ReadOptions options, @Nullable EntityKind kind) {
        return tried(content, options, kind, rows -> entities.importAll(rows, true, null));
    }
}
