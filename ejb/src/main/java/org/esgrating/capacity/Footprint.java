package org.esgrating.capacity;

import static org.esgrating.capacity.Capacity.KIB;
import static org.esgrating.capacity.Capacity.MIB;

import org.esgrating.scoring.Refusal;

/** How much heap one of each thing takes until its request ends. These are estimates, which the overload drill tries. */
public enum Footprint {
    /** A table that is open, with its reader's and writer's buffers. */
    TABLE(12 * MIB),
    /** A row that is streamed, of which only the key's digest is kept. */
    STREAMED_ROW(120),
    /** A row of a table that is kept whole, as a cohort is. Its cells and their characters come on top. */
    KEPT_ROW(400),
    KEPT_CELL(100),
    KEPT_CHARACTER(2),
    /** A byte of a workbook's shared texts and styles. */
    WORKBOOK_BYTE(4),
    WORKBOOK_TEXT(60),
    /** A byte of an .xls, which is held whole. */
    XLS_BYTE(20),
    /** A figure that is kept to check a table's totals. */
    SUMMED_FIGURE(8),
    FORBES_RESULT(6 * KIB),
    FORBES_TRACE(20 * KIB),
    INFRAGREEN_RESULT(1200),
    INFRAGREEN_TRACE(1300),
    /** A position of a portfolio, under one methodology. */
    POSITION(800),
    /** A rating of a portfolio, with the texts that qualify its grade. */
    QUALIFIED_RATING(3 * KIB),
    IMPORTED_ENTITY(1500),
    /** A character of a definition that is compiled. */
    DEFINITION_CHARACTER(100),
    PDF(24 * MIB);

    private final long bytes;

    Footprint(long bytes) {
        this.bytes = bytes;
    }

    /**
     * Claims room for so many, for the rest of the request. Call it before they are made, and before the reply starts.
     *
     * @throws Refusal as unavailable if other requests hold the room, or as too large if the node has not that much;
     *     or by the {@link StrangerLimit}, for a table, a ranking or a PDF
     */
    public void claim(long count) {
        if (this == TABLE || this == FORBES_RESULT || this == INFRAGREEN_RESULT || this == PDF) {
            StrangerLimit.countRequest();
        }
        Capacity.claim(bytes * count);
    }
}
