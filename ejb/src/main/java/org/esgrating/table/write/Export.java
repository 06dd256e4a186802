package org.esgrating.table.write;

import java.io.OutputStream;
import java.util.List;
import org.esgrating.scoring.Language;

/**
 * Tables that are ready to be written. All has been fetched, so writing needs no account and refuses nothing.
 *
 * @param name of the file, with no extension
 * @param sheets a CSV has only the first
 */
public record Export(String name, List<ExportSheet<?>> sheets) {
    public void write(TableFormat format, Language language, OutputStream out) {
        TableWriter writer = format.writer(out);
        (format.holdsSheets() ? sheets : sheets.subList(0, 1)).forEach(sheet -> sheet.write(writer, format, language));
        writer.finish();
    }
}
