package org.esgrating.register.dossier;

import java.util.List;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Warning;
import org.esgrating.table.read.RowAccount;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** What became of each row of a table. */
public record StartedDossiers(List<StartedRow> results, RowAccount rows, List<Warning> warnings) {

    @SchemaName("StartedDossier")
    public record StartedRow(
            @Doc("As a spreadsheet numbers it.") int row,
            @Nullable String key,
            @Nullable String name,
            @Nullable Long entity,
            @Doc("Null if the row has errors.") @Nullable Long dossier,

            @Doc("False if the entity already had a dossier in work, whose gaps the row filled.")
            boolean created,

            List<Fault> errors,
            List<Warning> warnings) {}

    @Shown
    public long created() {
        return results.stream().filter(StartedRow::created).count();
    }

    @Shown
    public long failed() {
        return results.stream().filter(row -> !row.errors().isEmpty()).count();
    }
}
