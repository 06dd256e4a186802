package org.esgrating.table.read;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.esgrating.capacity.Footprint;

/**
 * A workbook's visible sheets, parsed once into a temporary file. Whatever its format was, its rows can then be read
 * again quickly and in little memory, with the merged ranges that a sheet lists only after them.
 */
final class SpooledBook implements Closeable {
    private static final Cell.Kind[] KINDS = Cell.Kind.values();
    private static final Cell.Origin[] ORIGINS = Cell.Origin.values();
    private static final int BUFFER = 64 * 1024;

    private final Path file = Files.createTempFile("esg-rows-", ".tmp");
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), BUFFER));
    private final List<SheetRows> sheets = new ArrayList<>();
    private long mergedRanges;
    private long gridCells;

    SpooledBook() throws IOException {}

    /** Starts the next sheet, and ends the one before it. */
    SheetRows sheet(String name, LocalDate epoch) {
        if (sheets.size() == TableLimits.SHEETS) {
            throw FileRefusals.overLimit("число листов", "the number of sheets", TableLimits.SHEETS);
        }
        sheets.add(new SheetRows(name, epoch, out.size()));
        return sheets.get(sheets.size() - 1);
    }

    List<SheetRows> finish() throws IOException {
        out.close();
        sheets.forEach(sheet -> sheet.merged.sort(Comparator.comparingInt(MergedRange::top)));
        return sheets;
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** One sheet: written cell by cell, and then scanned. */
    final class SheetRows implements RowSource {
        private final String name;
        private final LocalDate epoch;
        private final long start;
        private final List<MergedRange> merged = new ArrayList<>();
        private final List<Cell> cells = new ArrayList<>();
        private int rows;
        private int characters;
        private boolean tooWide;

        private SheetRows(String name, LocalDate epoch, long start) {
            this.name = name;
            this.epoch = epoch;
            this.start = start;
        }

        String name() {
            return name;
        }

        @Override
        public LocalDate epoch() {
            return epoch;
        }

        void add(Cell cell) {
            // It is said only if the sheet is read, since it may be one that is not wanted.
            tooWide |= !cell.isEmpty() && cell.column() >= TableLimits.COLUMNS;
            if (!cell.isEmpty() && !tooWide) {
                characters += cell.text().length();
                if (characters > TableLimits.ROW_BYTES || cells.size() == TableLimits.COLUMNS) {
                    throw FileRefusals.tooLongRow();
                }
                cells.add(cell);
            }
        }

        /** Ends a row, which stands so many times one below the other. */
        void endRow(int number, int level, int times) {
            for (int i = 0; i < times && !cells.isEmpty() && !tooWide; i++) {
                write(number + i, level);
            }
            cells.clear();
            characters = 0;
        }

        void merge(MergedRange range) {
            if (++mergedRanges > TableLimits.MERGED_RANGES) {
                throw FileRefusals.overLimit(
                        "число объединённых диапазонов", "the number of merged ranges", TableLimits.MERGED_RANGES);
            }
            Footprint.WORKBOOK_TEXT.claim(mergedRanges % 1000 == 0 ? 1000 : 0);
            merged.add(range);
        }

        @Override
        public void scan(Predicate<Row> visitor) {
            Predicate<Row> asSeen = merged.isEmpty() ? visitor : MergedRange.applying(merged, visitor);
            try (DataInputStream in =
                    new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER))) {
                in.skipNBytes(start);
                for (int i = 0; i < rows; i++) {
                    if (!asSeen.test(read(ByteBuffer.wrap(in.readNBytes(in.readInt()))))) {
                        return;
                    }
                }
            } catch (IOException failed) {
                throw new UncheckedIOException(failed);
            }
            if (tooWide) {
                throw FileRefusals.tooManyColumns();
            }
        }

        private void write(int number, int level) {
            gridCells += cells.get(cells.size() - 1).column() + 1;
            if (number > TableLimits.SPREADSHEET_ROWS) {
                throw FileRefusals.tooManyRows();
            }
            if (out.size() > TableLimits.UNPACKED_BYTES || gridCells > TableLimits.UNPACKED_BYTES) {
                throw UnpackedSize.tooLarge();
            }
            ByteBuffer bytes = ByteBuffer.allocate(8 + 8 * cells.size() + 3 * characters);
            bytes.putInt(number).putInt(level);
            for (Cell cell : cells) {
                byte[] text = cell.text().getBytes(StandardCharsets.UTF_8);
                bytes.putShort((short) cell.column())
                        .put((byte) List.of(KINDS).indexOf(cell.kind()))
                        .put((byte) List.of(ORIGINS).indexOf(cell.origin()))
                        .putInt(text.length)
                        .put(text);
            }
            try {
                out.writeInt(bytes.position());
                out.write(bytes.array(), 0, bytes.position());
            } catch (IOException failed) {
                throw new UncheckedIOException(failed);
            }
            rows++;
        }
    }

    private static Row read(ByteBuffer bytes) {
        int number = bytes.getInt();
        int level = bytes.getInt();
        List<Cell> cells = new ArrayList<>();
        while (bytes.hasRemaining()) {
            int column = bytes.getShort();
            Cell.Kind kind = KINDS[bytes.get()];
            Cell.Origin origin = ORIGINS[bytes.get()];
            byte[] written = new byte[bytes.getInt()];
            bytes.get(written);
            String text = new String(written, StandardCharsets.UTF_8);
            BigDecimal value = kind == Cell.Kind.NUMBER || kind == Cell.Kind.PER_CENT
                    ? new BigDecimal(text.replace("%", ""))
                    : null;
            Row.put(cells, new Cell(column, kind, text, value, origin));
        }
        return new Row(number, cells, level);
    }
}
