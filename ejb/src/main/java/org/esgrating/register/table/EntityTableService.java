package org.esgrating.register.table;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.ImportReport;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.Remark;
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
        return TableCall.storing(
                content,
                options,
                (file, reading) -> EntityTable.read(file, kind, reading),
                rows -> entities.importAll(rows, true, null),
                (rows, warnings) -> entities.importAll(rows, dryRun, idempotencyKey));
    }

    /** A dry run that gives the rows as they were read, and warns of namesakes. */
    public FromTable<List<ImportRow>> preview(InputStream content, ReadOptions options, @Nullable EntityKind kind) {
        List<Remark> namesakes = new ArrayList<>();
        FromTable<List<ImportRow>> read =
                TableCall.trial(content, options, (file, reading) -> EntityTable.read(file, kind, reading), rows -> {
                    entities.importAll(rows, true, null)
                            .namesakes()
                            .forEach(each -> namesakes.add(new Remark("name", each.code(), each.message(), null)));
                    return rows;
                });
        return new FromTable<>(
                read.value(),
                Stream.concat(read.warnings().stream(), namesakes.stream()).toList());
    }
}
