package org.esgrating.table.read;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, or the whole of a CSV. */
public final class Sheet {
    private final @Nullable String name;
    private final List<RowSource> readings;
    private final ReadOptions options;

    Sheet(@Nullable String name, List<RowSource> readings, ReadOptions options) {
        this.name = name;
        this.readings = readings;
        this.options = options;
    }

    /** Null in a CSV. */
    public @Nullable String name() {
        return name;
    }

    public boolean isEmpty() {
        return header(Headings.of(List.of(), List.of(), Text.same(""))).width() == 0;
    }

    /** How many of the headings its likeliest header has. Only the first rows are read. */
    public int knownHeadings(Headings headings) {
        return header(headings).known();
    }

    /**
     * Finds the header, and checks every row below it.
     *
     * @throws Refusal if there is no known heading, or the table is broken or over a limit
     */
    public Table table(Headings headings) {
        return new Table(header(headings), headings, options, List.of());
    }

    Header header(Headings headings) {
        List<Header> headers =
                readings.stream().map(rows -> Header.find(name, rows, headings)).toList();
        Header best =
                Collections.max(headers, Comparator.comparingInt(Header::known).thenComparingInt(Header::width));
        for (Header other : headers) {
            // A row that cannot be parsed may be the header itself.
            if (best.known() == 0 && other.failure() != null) {
                return other;
            }
        }
        return best;
    }
}
