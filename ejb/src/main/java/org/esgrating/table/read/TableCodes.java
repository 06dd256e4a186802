package org.esgrating.table.read;

/** The codes of faults and warnings that only tables give. Clients depend on them. */
public final class TableCodes {
    public static final String UNSUPPORTED_FORMAT = "unsupported-format";
    public static final String PASSWORD_PROTECTED = "password-protected";
    public static final String UNKNOWN_ENCODING = "unknown-encoding";
    public static final String NO_HEADER = "no-header";
    public static final String NO_ROWS = "no-rows";
    public static final String WRONG_TEMPLATE = "wrong-template";
    public static final String UNKNOWN_SHEET = "unknown-sheet";
    public static final String UNKNOWN_COLUMN = "unknown-column";
    public static final String AMBIGUOUS_COLUMN = "ambiguous-column";
    public static final String SKIPPED_SHEET = "skipped-sheet";
    public static final String SKIPPED_ROW = "skipped-row";
    public static final String AMBIGUOUS_ROW = "ambiguous-row";
    public static final String SECOND_HEADER = "second-header";
    public static final String TOTAL_DIFFERS = "total-differs";
    public static final String MERGED_CELL = "merged-cell";
    public static final String ROW_ACCOUNT = "row-account";
    public static final String EXTRA_CELLS = "extra-cells";
    public static final String ERROR_CELL = "error-cell";
    public static final String UNCALCULATED_FORMULA = "uncalculated-formula";
    public static final String AMBIGUOUS_NUMBER = "ambiguous-number";
    public static final String AMBIGUOUS_DATE = "ambiguous-date";
    public static final String FOOTNOTE_MARK = "footnote-mark";
    public static final String DIGITS_LOST = "digits-lost";
    public static final String ASSUMED = "assumed";
    public static final String ZERO_RESTORED = "zero-restored";

    private TableCodes() {}
}
