package org.esgrating.table.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.esgrating.table.read.XmlEscapes;
import org.jspecify.annotations.Nullable;

/** An .xlsx whose texts are written in place, so that nothing piles up in memory. */
final class XlsxTableWriter implements TableWriter {
    private static final int ROWS_HELD = 500;

    private final Workbook workbook;
    private @Nullable Worksheet sheet;
    private int row;

    XlsxTableWriter(OutputStream out) {
        this.workbook = Workbooks.create(out);
    }

    @Override
    public void sheet(String name, List<Column> columns) {
        try {
            if (sheet != null) {
                sheet.finish();
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        sheet = workbook.newWorksheet(name);
        sheet.freezePane(0, 1);
        Workbooks.header(sheet, 0, columns);
        row = 0;
    }

    @Override
    public void row(List<Datum> cells) {
        Worksheet current = Objects.requireNonNull(sheet, "No sheet has been started");
        row++;
        for (int column = 0; column < cells.size(); column++) {
            write(current, column, cells.get(column));
        }
        try {
            if (row % ROWS_HELD == 0) {
                current.flush();
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    @Override
    public void finish() {
        try {
            workbook.finish();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private void write(Worksheet current, int column, Datum datum) {
        if (datum instanceof Datum.Amount amount) {
            current.value(row, column, amount.number());
        } else if (datum instanceof Datum.Day day) {
            current.value(row, column, day.date());
            current.style(row, column).format(Workbooks.AS_DATE).set();
        } else if (datum instanceof Datum.Identifier identifier) {
            current.inlineString(row, column, XmlEscapes.escaped(identifier.code()));
            current.style(row, column).format(Workbooks.AS_TEXT).set();
        } else if (datum instanceof Datum.Words words && !words.text().isEmpty()) {
            current.inlineString(row, column, XmlEscapes.escaped(words.text()));
            if (words.looksLikeFormula()) {
                // Otherwise it becomes a formula as soon as somebody edits the cell.
                current.style(row, column).format(Workbooks.AS_TEXT).set();
            }
        }
    }
}
