package org.esgrating.table.read;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.esgrating.capacity.Footprint;
import org.esgrating.scoring.Refusal;

/** Counts what a workbook really unpacks to, since an archive may understate its sizes, and refuses past the limits. */
final class UnpackedSize {
    private long unpacked;
    private long resident;
    private long sinceTag;

    static Refusal tooLarge() {
        return FileRefusals.overLimit(
                "размер распакованной книги в МБ",
                "the unpacked size of a workbook in MB",
                TableLimits.UNPACKED_BYTES / TableLimits.MEGABYTE);
    }

    /** The next part. What is read from one that is {@code kept} stays in memory, so room is claimed for it. */
    InputStream counting(InputStream part, boolean kept) {
        sinceTag = 0;
        return new FilterInputStream(part) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                count(Math.max(read, 0), kept);
                return read;
            }
        };
    }

    void atTag() {
        sinceTag = 0;
    }

    private void count(int bytes, boolean kept) {
        unpacked += bytes;
        sinceTag += bytes;
        resident += kept ? bytes : 0;
        if (unpacked > TableLimits.UNPACKED_BYTES) {
            throw tooLarge();
        }
        if (resident > TableLimits.RESIDENT_BYTES) {
            throw FileRefusals.overLimit(
                    "объём текстов и стилей книги в МБ",
                    "the size of a workbook's texts and styles in MB",
                    TableLimits.RESIDENT_BYTES / TableLimits.MEGABYTE);
        }
        if (sinceTag > TableLimits.MEGABYTE) {
            throw FileRefusals.tooLongCell();
        }
        if (kept) {
            Footprint.WORKBOOK_BYTE.claim(bytes);
        }
    }
}
