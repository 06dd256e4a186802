package org.esgrating.table.write;

import java.io.OutputStream;

/** The formats that tables are written in. */
public enum TableFormat {
    CSV("csv", "text/csv"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String extension;
    private final String mediaType;

    TableFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Whether a file can hold more than one table. */
    public boolean holdsSheets() {
        return this == XLSX;
    }

    public TableWriter writer(OutputStream out) {
        return this == CSV ? new CsvTableWriter(out) : new XlsxTableWriter(out);
    }
}
