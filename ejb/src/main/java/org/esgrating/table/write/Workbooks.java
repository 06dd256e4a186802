package org.esgrating.table.write;

import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.esgrating.table.read.XmlEscapes;

/** The look that every written workbook shares. */
public final class Workbooks {
    /** The number format that keeps what is typed as text. */
    public static final String AS_TEXT = "@";

    public static final String AS_DATE = "dd.mm.yyyy";

    private Workbooks() {}

    public static Workbook create(OutputStream out) {
        return new Workbook(out, "ESG Rating Service", "1.0");
    }

    /** Writes a header, and sets the widths of its columns. */
    public static void header(Worksheet sheet, int row, List<Column> columns) {
        for (int i = 0; i < columns.size(); i++) {
            sheet.width(i, columns.get(i).width());
            sheet.inlineString(row, i, XmlEscapes.escaped(columns.get(i).heading()));
        }
        sheet.range(row, 0, row, columns.size() - 1)
                .style()
                .bold()
                .fillColor("DDE8DF")
                .wrapText(true)
                .verticalAlignment("top")
                .set();
    }
}
