package org.esgrating.table.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.capacity.Footprint;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * An uploaded CSV or workbook, told apart by its content. It is kept in a temporary file until it is closed, so that
 * it can be checked whole before its first row is used, in little memory.
 */
public final class TableFile implements AutoCloseable {
    private static final String OLE2 = "d0cf11e0a1b11ae1";
    private static final String ZIP = "504b0304";

    private final Path file;
    private final ReadOptions options;
    private final List<Sheet> sheets = new ArrayList<>();
    private @Nullable SpooledBook workbook;

    private TableFile(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    /**
     * Takes the whole of a stream, and leaves it open.
     *
     * @throws Refusal if it is not a CSV or a workbook within the {@link TableLimits}
     */
    public static TableFile open(InputStream content, ReadOptions options) {
        try {
            TableFile opened = new TableFile(Files.createTempFile("esg-table-", ".tmp"), options);
            try {
                opened.receive(content);
                Footprint.TABLE.claim(1);
                opened.findSheets();
                opened.assign();
                return opened;
            } catch (IOException | RuntimeException failed) {
                opened.close();
                throw failed;
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    public boolean isWorkbook() {
        return workbook != null;
    }

    /** The sheets that are not hidden. A CSV is one sheet with no name. */
    public List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    /** The first sheet that has one of these names, in any letter case and spacing. */
    public Optional<Sheet> sheet(String... names) {
        List<String> wanted = Arrays.stream(names).map(Spelling::fold).toList();
        return sheets.stream()
                .filter(sheet -> sheet.name() != null && wanted.contains(Spelling.fold(sheet.name())))
                .findFirst();
    }

    /**
     * The sheet that the options name, or else all.
     *
     * @throws Refusal if there is no such sheet
     */
    public List<Sheet> candidates() {
        String named = options.sheet();
        return named != null && isWorkbook() ? List.of(sheet(named).orElseThrow(() -> noSuchSheet(named))) : sheets();
    }

    /**
     * The file's one table: on the sheet that the options name, or else on the first sheet with the most known
     * headings. Any other sheet with such headings is named in the table's warnings.
     *
     * @throws Refusal if no sheet has a known heading, or the table is broken or over a limit
     */
    public Table table(Headings headings) {
        List<Header> headers = headers(headings);
        Header best = likeliest(headers);
        List<Remark> skipped = new ArrayList<>();
        for (Header other : headers) {
            if (!other.equals(best) && other.known() >= Math.min(2, best.known())) {
                skipped.add(new Remark(
                        "sheet",
                        TableCodes.SKIPPED_SHEET,
                        Text.of(
                                "Лист %s тоже похож на таблицу с данными, но не прочитан: читается один лист, %s. Другой можно назвать в параметре sheet.",
                                "The sheet %s also looks like a table of data, and was not read: one sheet is read, %s. The parameter sheet names another.",
                                Text.quoted(String.valueOf(other.sheet())),
                                Text.quoted(String.valueOf(best.sheet()))),
                        null));
            }
        }
        return new Table(best, headings, options, skipped);
    }

    /** How the likeliest table is read, even if it is then refused. */
    public TablePreview preview(Headings headings) {
        List<String> names = sheets.stream()
                .flatMap(sheet -> Stream.ofNullable(sheet.name()))
                .toList();
        return TablePreview.of(names, likeliest(headers(headings)), headings, options);
    }

    private List<Header> headers(Headings headings) {
        String assigned = options.assignment().sheet();
        return (assigned != null && isWorkbook() ? sheet(assigned).stream() : candidates().stream())
                .map(sheet -> sheet.header(headings))
                .toList();
    }

    private static Header likeliest(List<Header> headers) {
        return Collections.max(
                headers,
                Comparator.comparingInt(Header::known)
                        .thenComparing(header -> header.known() == 0 ? header.width() : 0));
    }

    @Override
    public void close() {
        try {
            try {
                if (workbook != null) {
                    workbook.close();
                }
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private void receive(InputStream content) throws IOException {
        byte[] buffer = new byte[64 * 1024];
        long size = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                size += read;
                if (size > TableLimits.FILE_BYTES) {
                    throw FileRefusals.overLimit(
                            "размер файла в МБ",
                            "the file's size in MB",
                            TableLimits.FILE_BYTES / TableLimits.MEGABYTE);
                }
                out.write(buffer, 0, read);
            }
        }
        if (size == 0) {
            throw FileRefusals.unreadable(
                    Codes.UNREADABLE,
                    new Text(
                            "Файл пуст. Нужна таблица в CSV или .xlsx.",
                            "The file is empty. A table in CSV or .xlsx is needed."));
        }
    }

    private void findSheets() throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = HexFormat.of().formatHex(in.readNBytes(8));
        }
        if (!start.equals(OLE2) && !start.startsWith(ZIP)) {
            sheets.add(new Sheet(null, CsvRows.readings(file, options.encoding()), options));
            return;
        }
        SpooledBook book = new SpooledBook();
        workbook = book;
        if (start.equals(OLE2)) {
            XlsBook.unpack(file, book);
        } else {
            Archive.unpack(file, book);
        }
        book.finish().forEach(rows -> sheets.add(new Sheet(rows.name(), List.of(rows), options)));
        if (sheets.isEmpty()) {
            throw FileRefusals.damagedWorkbook();
        }
    }

    /** An assignment is for the sheets that have its headings; for the first of them only, if it names rows or letters. */
    private void assign() {
        Assignment assignment = options.assignment().checked();
        if (assignment.isEmpty()) {
            return;
        }
        String named = assignment.sheet();
        List<Sheet> meant = named != null && isWorkbook()
                ? List.of(sheet(named).orElseThrow(() -> noSuchSheet(named)))
                : candidates();
        List<Sheet> fitting =
                meant.stream().filter(sheet -> sheet.fits(assignment)).toList();
        // If none fits, reading the first says which heading it lacks.
        (fitting.isEmpty() ? meant : fitting)
                .stream()
                        .limit(fitting.isEmpty() || assignment.isPositional() ? 1 : sheets.size())
                        .forEach(sheet -> sheet.assign(assignment));
    }

    private Refusal noSuchSheet(String named) {
        List<Text> names = sheets.stream()
                .map(sheet -> Text.quoted(String.valueOf(sheet.name())))
                .toList();
        return new Refusal(
                Refusal.Kind.INVALID,
                "sheet",
                TableCodes.UNKNOWN_SHEET,
                Text.of(
                        "В книге нет листа %s. Есть листы: %s.",
                        "The workbook has no sheet %s. It has: %s.",
                        Text.quoted(named),
                        Text.join(Text.same(", "), names)));
    }
}
