package org.esgrating.table.read;

/** How much a table may hold. */
public final class TableLimits {
    public static final int MEGABYTE = 1024 * 1024;
    public static final long FILE_BYTES = 128L * MEGABYTE;
    public static final long UNPACKED_BYTES = 512L * MEGABYTE;

    /** Of a workbook's parts other than its sheets: shared texts and styles stay in memory while it is read. */
    public static final long RESIDENT_BYTES = 64L * MEGABYTE;

    /** An .xls is held in memory while it is read. */
    public static final long XLS_BYTES = 16L * MEGABYTE;

    public static final int MERGED_RANGES = 500_000;
    public static final int ROWS = 200_000;
    public static final int COLUMNS = 1000;
    public static final int SHEETS = 200;

    /** Excel's own limit. */
    public static final int CELL_LENGTH = 32_767;

    /** The header is among this many first rows that are not empty. */
    public static final int HEADER_DEPTH = 50;

    static final int SPREADSHEET_COLUMNS = 16_384;
    static final int SPREADSHEET_ROWS = 1_048_576;
    static final int ROW_BYTES = 2 * MEGABYTE;

    private TableLimits() {}
}
