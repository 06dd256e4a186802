package org.esgrating.table.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** CSV as Russian Excel opens it by a double click: UTF-8 with a mark, semicolons and decimal commas. */
final class CsvTableWriter implements TableWriter {
    // Excel would drop the zero of 0274, round a long number, and make dates of 1.2 and 3-4.
    private static final Pattern MANGLED = Pattern.compile("0\\d+|\\d{12,200}|\\d{1,20}[-./,:Ee][-./,:\\d]{1,20}");

    private final Writer text;
    private final CsvWriter csv;
    private boolean started;

    CsvTableWriter(OutputStream out) {
        this.text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        this.csv = CsvWriter.builder()
                .fieldSeparator(';')
                .quoteStrategy(new AtAnySeparator())
                .build(text);
    }

    @Override
    public void sheet(String name, List<Column> columns) {
        if (started) {
            throw new IllegalStateException("A CSV holds one table");
        }
        started = true;
        try {
            text.write('\uFEFF');
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        row(columns.stream().map(column -> Datum.text(column.heading())).toList());
    }

    @Override
    public void row(List<Datum> cells) {
        csv.writeRecord(cells.stream().map(CsvTableWriter::field).toList());
    }

    @Override
    public void finish() {
        try {
            csv.flush();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static String field(Datum datum) {
        if (datum instanceof Datum.Amount amount) {
            return amount.number().toPlainString().replace('.', ',');
        }
        if (datum instanceof Datum.Day day) {
            return day.date().toString();
        }
        if (datum instanceof Datum.Identifier identifier) {
            // Quotation marks alone do not keep digits as text. The pattern lets nothing into the formula that could
            // end it.
            String code = identifier.code();
            return MANGLED.matcher(code).matches() ? "=\"" + code + "\"" : field(Datum.text(code));
        }
        Datum.Words words = (Datum.Words) datum;
        return words.looksLikeFormula() ? "'" + words.text().stripLeading() : words.text();
    }

    /** A program that splits at commas or tabs must not find a formula inside a text either. */
    private static final class AtAnySeparator implements QuoteStrategy {
        private static final Pattern BEFORE_FORMULA = Pattern.compile("[,\\t]\\s*[=+@-]");

        @Override
        public boolean quoteValue(int line, int field, String value) {
            return BEFORE_FORMULA.matcher(value).find();
        }
    }
}
