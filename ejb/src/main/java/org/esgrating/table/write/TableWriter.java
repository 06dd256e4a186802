package org.esgrating.table.write;

import java.util.List;

/** Writes tables row by row, in constant memory. A failure of the stream comes as an {@code UncheckedIOException}. */
public interface TableWriter {
    /**
     * Starts a table with its header, and ends the one before it.
     *
     * @throws IllegalStateException on a second table in a format that does not {@link TableFormat#holdsSheets}
     */
    void sheet(String name, List<Column> columns);

    void row(List<Datum> cells);

    /** Completes the file, and leaves the stream open. After a failure it is not called, so no file looks whole that is not. */
    void finish();
}
