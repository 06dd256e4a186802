package org.esgrating.table.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text file, split at one separator.
 *
 * @param skipped how many characters come before the table: a byte-order mark and a {@code sep=} line
 */
record CsvRows(Path file, Charset encoding, int skipped, char separator) implements RowSource {
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[ ,;\\t]*(\\r\\n|\\r|\\n)");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*(<[?!a-z]|%PDF|\\{\\s*\"|\\[\\s*\\{)");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"|'([=+\\-@].*)", Pattern.DOTALL);
    private static final int SAMPLE = 64 * 1024;

    /** The file under each separator that it may have. Its header will show which is right. */
    static List<RowSource> readings(Path file, @Nullable Charset stated) throws IOException {
        Charset encoding = Encodings.of(file, stated);
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(SAMPLE), encoding);
        }
        int mark = head.startsWith("\uFEFF") ? 1 : 0;
        if (MARKUP.matcher(head).region(mark, head.length()).lookingAt()) {
            throw FileRefusals.otherFormat("документ HTML, XML, JSON или PDF", "an HTML, XML, JSON or PDF document");
        }
        Matcher sepLine = SEP_LINE.matcher(head).region(mark, head.length());
        boolean declared = sepLine.lookingAt();
        List<RowSource> readings = new ArrayList<>();
        for (char separator : (declared ? sepLine.group(1) : ";,\t|").toCharArray()) {

            readings.add(new CsvRows(file, encoding, declared ? sepLine.end() : mark, separator));
        }
        return readings;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        try (Reader text = new InputStreamReader(Files.newInputStream(file), encoding)) {
            if (text.skip(skipped) < skipped) {
                throw new IOException("The file has shrunk");
            }
            CsvRecords records = new CsvRecords(text, separator);
            for (List<String> fields = records.next(); fields != null; fields = records.next()) {
                if (records.number() > TableLimits.SPREADSHEET_ROWS + 1) {
                    throw FileRefusals.tooManyRows();
                }
                Row row = row(records.number(), fields);
                if (!row.isEmpty() && !visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static Row row(int number, List<String> fields) {
        List<Cell> cells = new ArrayList<>(Math.min(fields.size(), TableLimits.COLUMNS));
        for (String field : fields) {
            if (cells.size() < TableLimits.COLUMNS) {
                cells.add(Cell.of(cells.size(), unguarded(field)));
            } else if (!field.isBlank()) {
                throw FileRefusals.tooManyColumns();
            }
        }
        return new Row(number, cells);
    }

    /** Takes off what a writer put on to keep Excel from reading a text as a number or a formula. */
    private static String unguarded(String field) {
        if (!field.startsWith("=") && !field.startsWith("'")) {
            return field;
        }
        Matcher kept = KEPT_AS_TEXT.matcher(field);
        return kept.matches() ? Objects.requireNonNullElse(kept.group(1), kept.group(2)) : field;
    }
}
