package org.esgrating.table.read;

import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Where in a file something is.
 *
 * @param sheet null in a CSV
 * @param column its letters, or null if the whole row is meant
 * @param heading of the column
 * @param text the start of the cell's text
 */
public record Place(
        @Nullable String sheet, int row, @Nullable String column, String heading, String text) {
    public Place {
        sheet = sheet == null ? null : UserText.excerpt(sheet);
        heading = UserText.excerpt(heading);
        text = UserText.excerpt(text);
    }

    public Text describe() {
        Text line = sheet == null
                ? Text.of("Строка %s", "Row %s", row)
                : Text.of("Лист %s, строка %s", "Sheet %s, row %s", Text.quoted(sheet), row);
        if (column == null) {
            return line;
        }
        Text named = heading.isEmpty() ? Text.same("") : Text.of(" (%s)", " (%s)", heading);
        Text held = text.isEmpty() ? Text.same("") : Text.of(", в ячейке %s", ", cell %s", Text.quoted(text));
        return Text.of("%s, столбец %s%s%s", "%s, column %s%s%s", line, column, named, held);
    }
}
