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
    private Assignment assignment = Assignment.NONE;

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
        return header(headings).columns().certain();
    }

    /**
     * Finds the header, and checks every row below it.
     *
     * @throws Refusal if there is no known heading, or the table is broken or over a limit
     */
    public Table table(Headings headings) {
        return new Table(header(headings), headings, options, List.of());
    }

    /** Whether its header has every heading that the assignment names. */
    boolean fits(Assignment other) {
        Header header = header(Headings.of(List.of(), List.of(), Text.same("")), other);
        return header.width() > 0
                && other.foldedHeadings().stream()
                        .allMatch(heading -> header.columns().has(heading));
    }

    void assign(Assignment other) {
        assignment = other;
    }

    Header header(Headings headings) {
        return header(headings, assignment);
    }

    private Header header(Headings headings, Assignment assigned) {
        List<Header> headers = readings.stream()
                .map(rows -> HeaderSearch.find(name, rows, headings, assigned))
                .toList();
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
