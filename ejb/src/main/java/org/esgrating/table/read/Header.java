package org.esgrating.table.read;

import java.util.List;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * The rows that head a table.
 *
 * @param above the first filled cells of each row before them
 * @param failure what stopped the search, if anything did
 */
record Header(
        @Nullable String sheet,
        RowSource source,
        List<Row> rows,
        HeaderColumns columns,
        List<Row> above,
        @Nullable Refusal failure) {
    static final int SHOWN_HEADINGS = 8;

    /** Each column's heading as the user sees it, under the number of the header's last row. */
    Row row() {
        return columns.captions();
    }

    int known() {
        return columns.known();
    }

    Place place(int row) {
        return new Place(sheet, row, null, "", "");
    }

    int width() {
        return row().filled().size();
    }

    Refusal notFound(Headings headings) {
        if (failure != null) {
            return failure;
        }
        List<Text> seen = row().filled().stream()
                .limit(SHOWN_HEADINGS)
                .map(cell -> Text.quoted(cell.text()))
                .toList();
        Text found = seen.isEmpty()
                ? new Text("В файле нет заполненных ячеек.", "The file has no filled cells.")
                : Text.of(
                        "%s больше других похожа на заголовок, но в ней: %s%s.",
                        "%s is the most like a header, but it has: %s%s.",
                        place(row().number()).describe(),
                        Text.join(Text.same(", "), seen),
                        width() > SHOWN_HEADINGS ? new Text(" и другие", " and more") : "");
        return new Refusal(
                Refusal.Kind.INVALID,
                FileRefusals.FILE,
                TableCodes.NO_HEADER,
                Text.of(
                        "Не найдена строка заголовков: в первых %s {строке|строках|строках} нет ни одного известного столбца. %s Ожидаются столбцы: %s.",
                        "No header row was found: the first %s {row|rows} have no known column. %s Expected columns: %s.",
                        TableLimits.HEADER_DEPTH,
                        found,
                        headings.expected()));
    }
}
