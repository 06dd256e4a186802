package org.esgrating.register.entity;

import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;

/**
 * An import with no faults.
 */
@SchemaName("EntityImport")
public record ImportReport(
        boolean dryRun,
        int count,
        @Hidden List<Long> ids,

        @Doc("The first 1,000 rows whose name another entity has.")
        List<Warning> namesakes) {

    public ImportReport(boolean dryRun, int count, List<Long> ids) {
        this(dryRun, count, ids, List.of());
    }

    public record NewEntity(long id) {}

    @Shown
    @Doc("The new ids in the order of the rows; empty after a dry run.")
    public List<NewEntity> entities() {
        return ids.stream().map(NewEntity::new).toList();
    }
}
