package org.esgrating.table.read;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.esgrating.scoring.Decimals;

/** One sheet of a workbook. A formula is read by its saved value. */
final class XlsxRows implements RowSource {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|(?i:general)");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dmyhs]");
    private static final Pattern ZEROS = Pattern.compile("0{2,20}");
    private static final Pattern ESCAPE = Pattern.compile("_x(00[0-9A-Fa-f]{2})_");
    private static final int LAST_SERIAL = 2_958_465;

    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final LocalDate epoch;
    private final boolean uncalculated;
    private final Map<String, Cell.Kind> kindsByFormat = new HashMap<>();

    XlsxRows(org.dhatim.fastexcel.reader.Sheet sheet, boolean from1904, boolean uncalculated) {
        this.sheet = sheet;
        this.epoch = from1904 ? DateText.EPOCH_1904 : DateText.EPOCH_1900;
        this.uncalculated = uncalculated;
    }

    @Override
    public LocalDate epoch() {
        return epoch;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = TableFile.unlessDamaged(sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            int number = 0;
            while (TableFile.unlessDamaged(rows::hasNext)) {
                org.dhatim.fastexcel.reader.Row saved = rows.next();
                number = Math.max(number + 1, saved.getRowNum());
                Row row = row(number, saved);
                if (!row.isEmpty() && !visitor.test(row)) {
                    return;
                }
            }
        }
    }

    private Row row(int number, org.dhatim.fastexcel.reader.Row saved) {
        List<Cell> cells = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Cell each : saved) {
            Cell cell = each == null ? null : cell(each);
            if (cell == null || cell.isEmpty()) {
                continue;
            }
            if (cell.column() >= TableLimits.COLUMNS) {
                throw FileRefusals.tooManyColumns();
            }
            while (cells.size() < cell.column()) {
                cells.add(Cell.empty(cells.size()));
            }
            cells.add(cell);
        }
        return new Row(number, cells);
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell saved) {
        int column = saved.getColumnIndex();
        if (saved.getType() == CellType.ERROR) {
            String shown = Objects.requireNonNullElse(saved.getRawValue(), "");
            return new Cell(column, Cell.Kind.ERROR, shown.isEmpty() ? "#N/A" : shown, null);
        }
        if (saved.getValue() instanceof BigDecimal number) {
            return number(saved, number);
        }
        if (saved.getValue() == null && saved.getFormula() != null && (uncalculated || saved.getRawValue() == null)) {
            return new Cell(column, Cell.Kind.UNCALCULATED, "=" + saved.getFormula(), null);
        }
        return Cell.of(column, unescaped(saved.getText()));
    }

    private Cell number(org.dhatim.fastexcel.reader.Cell saved, BigDecimal stored) {
        int column = saved.getColumnIndex();
        BigDecimal rounded = stored.round(NumberText.SPREADSHEET_PRECISION);
        if (!Decimals.isReasonable(rounded)) {
            return Cell.of(column, rounded.toString());
        }
        BigDecimal number = Decimals.trimmed(rounded);
        String format = Objects.requireNonNullElse(saved.getDataFormatString(), "");
        Cell.Kind kind = kindsByFormat.computeIfAbsent(format, XlsxRows::kindOf);
        if (kind == Cell.Kind.PER_CENT) {
            BigDecimal perCent = Decimals.trimmed(number.movePointRight(2));
            return new Cell(column, kind, perCent.toPlainString() + "%", perCent);
        }
        if (kind == Cell.Kind.DATE && number.signum() >= 0 && number.doubleValue() <= LAST_SERIAL) {
            return new Cell(column, kind, epoch.plusDays(number.longValue()).toString(), null);
        }
        String text = number.toPlainString();
        if (number.scale() == 0
                && number.signum() >= 0
                && text.length() < format.length()
                && ZEROS.matcher(format).matches()) {
            text = format.substring(text.length()) + text;
        }
        return new Cell(column, Cell.Kind.NUMBER, text, number);
    }

    private static Cell.Kind kindOf(String format) {
        String code = LITERALS.matcher(format).replaceAll("");
        if (code.contains("%")) {
            return Cell.Kind.PER_CENT;
        }
        return DATE_PARTS.matcher(code).find() ? Cell.Kind.DATE : Cell.Kind.NUMBER;
    }

    /** Excel saves a carriage return as _x000D_. */
    private static String unescaped(String text) {
        return text.contains("_x00")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
