package org.esgrating.table.read;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.esgrating.scoring.Refusal;

/** Counts what a workbook really unpacks to, since an archive may understate its sizes, and refuses past the limits. */
final class UnpackedSize {
    private long unpacked;
    private long resident;
    private long sinceTag;
    private boolean streamed;

    static Refusal tooLarge() {
        return FileRefusals.overLimit(
                "размер распакованной книги в МБ",
                "the unpacked size of a workbook in MB",
                TableLimits.UNPACKED_BYTES / TableLimits.MEGABYTE);
    }

    /** The next part, which counts as held in memory until it is said to be {@link #streamed}. */
    InputStream counting(InputStream part) {
        streamed = false;
        sinceTag = 0;
        return new FilterInputStream(part) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                count(Math.max(read, 0));
                return read;
            }
        };
    }

    void streamed() {
        streamed = true;
    }

    void atTag() {
        sinceTag = 0;
    }

    /** The bytes of the parts that the reader holds in memory. */
    long resident() {
        return resident;
    }

    long bytes() {
        return unpacked;
    }

    private void count(int bytes) {
        unpacked += bytes;
        sinceTag += bytes;
        resident += streamed ? 0 : bytes;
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
    }
}
