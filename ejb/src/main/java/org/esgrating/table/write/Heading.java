package org.esgrating.table.write;

import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;

/** A column in both languages. */
public record Heading(String id, Text label, int width) {
    /** Programs read CSV, so there it is the id; a workbook shows the label, with the id in brackets. */
    public Column column(TableFormat format, Language language) {
        return new Column(format == TableFormat.CSV ? id : label.in(language) + " [" + id + "]", width);
    }
}
