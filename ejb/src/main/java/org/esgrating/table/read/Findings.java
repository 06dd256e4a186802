package org.esgrating.table.read;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Text;

/** What is to be said about a table's rows. A long table could give a remark for each, so only the first are kept. */
final class Findings {
    static final int MOST = 200;

    private final Header header;
    private final List<Remark> warnings = new ArrayList<>();
    private final List<Remark> faults = new ArrayList<>();

    Findings(Header header) {
        this.header = header;
    }

    void warn(RowOutline row, String code, Text cause) {
        warn(new Remark("row", code, cause, header.place(row.number)));
    }

    void warn(Remark warning) {
        if (warnings.size() < MOST) {
            warnings.add(warning);
        }
    }

    void refuse(Remark fault) {
        if (faults.size() < MOST) {
            faults.add(fault);
        }
    }

    /** Refuses the table, since a row may be either of two things. */
    void twoReadings(RowOutline row, Text eitherOr) {
        Text cause = Text.of(
                "Это %s. Удалите или дополните строку либо отметьте в разметке, данные это или нет (dataRows, skippedRows).",
                "It is %s. Delete or complete the row, or mark it in the assignment as data or not (dataRows, skippedRows).",
                eitherOr);
        refuse(new Remark("row", TableCodes.AMBIGUOUS_ROW, cause, header.place(row.number)));
    }

    List<Remark> warnings() {
        return warnings;
    }

    List<Remark> faults() {
        return faults;
    }
}
