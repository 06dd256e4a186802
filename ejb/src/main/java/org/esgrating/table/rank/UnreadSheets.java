package org.esgrating.table.rank;

import org.esgrating.scoring.Text;
import org.esgrating.table.input.Reading;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.Sheet;
import org.esgrating.table.read.TableCodes;
import org.esgrating.table.template.TemplateBook;

/** A cohort may span a workbook, so a sheet that is passed over could change every rank. */
final class UnreadSheets {
    private UnreadSheets() {}

    static void warn(Sheet sheet, Text expected, Reading reading) {
        String name = String.valueOf(sheet.name());
        if (name.equals(TemplateBook.GUIDE.ru()) || name.equals(TemplateBook.GUIDE.en()) || sheet.isEmpty()) {
            return;
        }
        Text cause = Text.of(
                "Лист %s не прочитан: на нём не найдены нужные столбцы (%s).",
                "The sheet %s was not read: it lacks the columns that are needed (%s).", Text.quoted(name), expected);
        reading.warn(new Remark("sheet", TableCodes.SKIPPED_SHEET, cause, null));
    }
}
