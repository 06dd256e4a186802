package org.esgrating.table.rank;

import java.util.List;
import org.esgrating.names.Inn;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.subject.SubjectField;
import org.jspecify.annotations.Nullable;

/** A company's key in a cohort: its own, or else its INN. */
final class CompanyKeys {
    static final SubjectField INN = new SubjectField("inn", new Text("ИНН", "INN"), List.of());

    private CompanyKeys() {}

    static @Nullable String read(RowReader row, String id, int keyColumn, int innColumn) {
        String key = row.identifier(id, keyColumn);
        return key == null ? row.checkedIdentifier(id, innColumn, Inn::holds) : key;
    }

    /** The column that a row's key is in, or is missing from. */
    static int column(RowReader row, int keyColumn, int innColumn) {
        return innColumn >= 0 && row.row().cell(keyColumn).hasNoData() ? innColumn : keyColumn;
    }
}
