package org.esgrating.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * What became of every row of a file that is not empty.
 *
 * @param skippedRows the first {@link #MOST_LISTED} runs of them
 */
@Doc("What became of every row of the file that is not empty: `total` is the sum of the four other counts.")
public record RowAccount(int total, int header, int used, int skipped, int refused, List<Skipped> skippedRows) {
    public static final RowAccount NONE = new RowAccount(0, 0, 0, 0, 0, List.of());

    static final int MOST_LISTED = 10_000;

    /** Rows that follow one another and were skipped for one reason. Their numbers are those that a spreadsheet shows. */
    @SchemaName("SkippedRows")
    public record Skipped(@Nullable String sheet, int row, int lastRow, SkipReason reason) {
        @Shown
        public Text message() {
            Text first = new Place(sheet, row, null, "", "").describe();
            return row == lastRow
                    ? Text.of("%s %s.", "%s %s.", first, reason.label())
                    : Text.of("%s и далее по %s: каждая %s.", "%s to row %s: each %s.", first, lastRow, reason.label());
        }
    }

    /** The same, once so many of the rows of data have turned out to have errors. */
    public RowAccount refusing(int rows) {
        return new RowAccount(total, header, used - rows, skipped, refused + rows, skippedRows);
    }

    /** The same, once these rows of data, in order, have been passed over. */
    public RowAccount skipping(List<Place> rows, SkipReason reason) {
        List<Skipped> runs = new ArrayList<>();
        for (Place place : rows) {
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).lastRow == place.row() - 1) {
                runs.set(last, new Skipped(place.sheet(), runs.get(last).row, place.row(), reason));
            } else {
                runs.add(new Skipped(place.sheet(), place.row(), place.row(), reason));
            }
        }
        return plus(new RowAccount(0, 0, -rows.size(), rows.size(), 0, runs));
    }

    /** Together with another sheet's. */
    public RowAccount plus(RowAccount other) {
        return new RowAccount(
                total + other.total,
                header + other.header,
                used + other.used,
                skipped + other.skipped,
                refused + other.refused,
                Stream.concat(skippedRows.stream(), other.skippedRows.stream())
                        .limit(MOST_LISTED)
                        .toList());
    }

    public Text describe() {
        return Text.of(
                "Заполненных строк в файле: %s. Заголовки: %s, использовано: %s, пропущено: %s, отклонено: %s.",
                "Filled rows in the file: %s. Header: %s, used: %s, skipped: %s, refused: %s.",
                total,
                header,
                used,
                skipped,
                refused);
    }

    /** For a file that is written before its rows have been tried. */
    public Text describeBeforeUse() {
        return Text.of(
                "Заполненных строк в файле: %s. Заголовки: %s, с данными: %s, пропущено: %s.",
                "Filled rows in the file: %s. Header: %s, with data: %s, skipped: %s.",
                total,
                header,
                used + refused,
                skipped);
    }
}
