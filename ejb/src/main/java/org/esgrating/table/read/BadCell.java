package org.esgrating.table.read;

import org.esgrating.scoring.Text;

/** Carries the cause from a parser to the {@link RowReader}, which knows the place. */
final class BadCell extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final transient Text reason;

    BadCell(String code, Text reason) {
        super(null, null, false, false);
        this.code = code;
        this.reason = reason;
    }

    BadCell(String code, String ru, String en) {
        this(code, new Text(ru, en));
    }

    String code() {
        return code;
    }

    Text reason() {
        return reason;
    }
}
