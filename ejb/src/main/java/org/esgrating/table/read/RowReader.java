package org.esgrating.table.read;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/**
 * Makes values of one row's cells, and collects every fault with its place. Each method takes the id that a fault
 * is to carry and a column, and returns null both for no data and after a fault.
 */
public final class RowReader {
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d{2}");
    private static final Pattern DIGITS = Pattern.compile("(\\d+)([.,]0{1,2})?");
    private static final Pattern WITH_KPP = Pattern.compile("(\\d{9,12}) ?[/\\\\] ?(\\d{4}[\\dA-Z]{2}\\d{3})?");

    private final Header header;
    private final DecimalMarks marks;
    private final Row row;
    private final List<Remark> faults = new ArrayList<>();
    private final List<Remark> warnings = new ArrayList<>();

    RowReader(Header header, DecimalMarks marks, Row row) {
        this.header = header;
        this.marks = marks;
        this.row = row;
    }

    public Row row() {
        return row;
    }

    /** The faults so far. A CSV row whose cells have shifted has one from the start. */
    public List<Remark> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** Whether its cells may stand under the wrong headings, which its first fault then says. */
    public boolean isShifted() {
        return !faults.isEmpty() && faults.get(0).code().equals(TableCodes.EXTRA_CELLS);
    }

    public List<Remark> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** The place of a cell, or of the whole row if the column is -1. */
    public Place place(int column) {
        Cell cell = row.cell(column);
        return new Place(
                header.sheet(),
                row.number(),
                column < 0 ? null : cell.letters(),
                header.row().cell(column).text(),
                cell.text());
    }

    public void refuse(String id, int column, String code, Text cause) {
        faults.add(new Remark(id, code, cause, place(column)));
    }

    /** Gives a place to a fault that a later check has found. */
    public void refuse(Fault fault, int column) {
        refuse(fault.id(), column, fault.code(), fault.message());
    }

    public void warn(String id, int column, String code, Text cause) {
        warnings.add(new Remark(id, code, cause, place(column)));
    }

    public @Nullable String text(String id, int column) {
        return read(id, column, Cell::text);
    }

    /** A name that is to be stored or grouped by: a footnote's mark and the words "of which" are taken off it, with a warning. */
    public @Nullable String name(String id, int column) {
        String written = text(id, column);
        String name = written == null ? null : Footnotes.without(RowInspector.withoutLeadIn(written));
        if (name != null && !name.equals(written)) {
            warn(
                    id,
                    column,
                    TableCodes.ASSUMED,
                    Text.of("Название прочитано как %s.", "The name was read as %s.", Text.quoted(name)));
        }
        return name;
    }

    /** An identifier of digits, such as an OGRN, without the decimals that a column of numbers may be saved with. */
    public @Nullable String code(String id, int column) {
        String written = identifier(id, column);
        Matcher digits = DIGITS.matcher(written == null ? "" : written);
        return digits.matches() ? digits.group(1) : written;
    }

    /** A key or a code: its digits are kept as they are, and refused if a spreadsheet has rounded them. */
    public @Nullable String identifier(String id, int column) {
        return read(id, column, cell -> {
            boolean tooLong = cell.kind() == Cell.Kind.NUMBER
                    && cell.text().length() > NumberText.SPREADSHEET_PRECISION.getPrecision()
                    && cell.text().endsWith("0")
                    && !cell.text().startsWith("0");
            boolean exponent = ROUNDED.matcher(cell.text()).matches();
            if (exponent && new BigDecimal(cell.text().replace(',', '.')).scale() == 0) {
                // Every digit is still there, as in 7.736050003E+09.
                return new BigDecimal(cell.text().replace(',', '.')).toPlainString();
            }
            if (tooLong || exponent) {
                throw new BadCell(
                        TableCodes.DIGITS_LOST,
                        "Excel принял код за число и округлил его. Задайте столбцу текстовый формат и введите код заново.",
                        "Excel took the code for a number and rounded it. Format the column as text and enter the code again.");
            }
            return cell.text();
        });
    }

    /** An identifier with a check digit, such as an INN. A lost leading zero is restored, with a warning, if it then holds. */
    public @Nullable String checkedIdentifier(String id, int column, Predicate<String> holds) {
        String written = identifier(id, column);
        Matcher withKpp = WITH_KPP.matcher(written == null ? "" : written);
        Matcher digits = withKpp.matches() ? withKpp : DIGITS.matcher(written == null ? "" : written);
        if (!digits.matches()) {
            return written;
        }
        // A column of numbers may be saved with decimals.
        String given = digits.group(1);
        if (holds.test(given) || !holds.test("0" + given)) {
            return given;
        }
        warn(
                id,
                column,
                TableCodes.ZERO_RESTORED,
                Text.of(
                        "Восстановлен потерянный ноль в начале: %s. Контрольное число сходится.",
                        "A lost leading zero was restored: %s. The check digit holds.", "0" + given));
        return "0" + given;
    }

    /** A number that is not in per cent. */
    public @Nullable BigDecimal number(String id, int column) {
        return read(id, column, cell -> number(cell, NumberText.Sign.NONE));
    }

    /** A sum of money, perhaps with a sign for roubles. It will be added up, so one cell cannot serve two rows. */
    public @Nullable BigDecimal money(String id, int column) {
        return read(id, column, cell -> {
            if (cell.origin() == Cell.Origin.ABOVE) {
                throw new BadCell(
                        TableCodes.MERGED_CELL,
                        "Ячейка объединена с верхней, и неясно, относится сумма к каждой строке или ко всем вместе. Разъедините ячейки и укажите сумму каждой строки.",
                        "The cell is merged with the one above, so the sum may be of each row or of all together. Unmerge the cells and give each row its own sum.");
            }
            return number(cell, NumberText.Sign.ROUBLES);
        });
    }

    /** For showing only: the number in whatever unit it is written. */
    @Nullable
    BigDecimal anyNumber(int column) {
        NumberText written = NumberText.parse(row.cell(column).text());
        return written == null ? null : read("", column, cell -> number(cell, written.sign()));
    }

    /** A number in per cent: 12.5 for each of 12.5, 12,5% and a per cent cell that holds 0.125. */
    public @Nullable BigDecimal perCent(String id, int column) {
        return read(id, column, cell -> number(cell, NumberText.Sign.PER_CENT));
    }

    public @Nullable LocalDate date(String id, int column) {
        return read(
                id, column, cell -> DateText.parse(cell.text(), header.source().epoch()));
    }

    public @Nullable Boolean yesNo(String id, int column) {
        return read(
                id,
                column,
                cell -> OptionText.yesNo(cell.text())
                        .orElseThrow(() -> new BadCell(
                                Codes.WRONG_TYPE,
                                "Здесь нужно «да» или «нет» (также 1 или 0, ИСТИНА или ЛОЖЬ).",
                                "Yes or no is needed here (also 1 or 0, TRUE or FALSE).")));
    }

    /** The id of an option, given by its id or label. Other text is passed on as it is, for the caller to refuse. */
    public @Nullable String option(String id, int column, OptionText options) {
        return read(id, column, cell -> options.choice(cell.text()).orElse(cell.text()));
    }

    /** The answer to a question, still to be held against its range and options; blank for no data and after a fault. */
    public Value answer(Question question, int column) {
        String id = question.id();
        if (row.cell(column).isEmpty()) {
            return Value.BLANK;
        }
        if (question.option("not-applicable").isPresent()
                && row.cell(column).text().equalsIgnoreCase("n/a")) {
            refuse(
                    id,
                    column,
                    Codes.UNKNOWN_OPTION,
                    new Text(
                            "Неясно, значит ли это «нет данных» или «неприменимо». Очистите ячейку или напишите «Неприменимо».",
                            "It is unclear whether this means no data or not applicable. Clear the cell, or write Not applicable."));
            return Value.BLANK;
        }
        return switch (question.type()) {
            case YES_NO -> valueOf(yesNo(id, column), Value::of);
            case NUMBER, COUNT, ADJUSTMENT ->
                valueOf(read(id, column, cell -> number(cell, signOf(question))), Value::of);
            case DATE -> valueOf(date(id, column), Value.Day::new);
            case TEXT -> valueOf(text(id, column), Value::of);
            case CHOICE -> valueOf(option(id, column, OptionText.of(question.options())), Value::of);
            case LIST ->
                valueOf(
                        text(id, column),
                        text -> new Value.Items(
                                OptionText.of(question.options()).items(text)));
        };
    }

    private static NumberText.Sign signOf(Question question) {
        Text unit = question.unit();
        if (question.id().contains("pct") || (unit != null && unit.en().startsWith("%"))) {
            return NumberText.Sign.PER_CENT;
        }
        return unit != null && unit.ru().startsWith("руб") ? NumberText.Sign.ROUBLES : NumberText.Sign.NONE;
    }

    private static <T> Value valueOf(@Nullable T read, Function<T, Value> wrap) {
        return read == null ? Value.BLANK : wrap.apply(read);
    }

    private BigDecimal number(Cell cell, NumberText.Sign allowed) {
        if (cell.kind() == Cell.Kind.DATE) {
            throw new BadCell(
                    Codes.WRONG_TYPE,
                    "Здесь нужно число, а в ячейке дата: так Excel понимает запись вроде 1.5. Задайте ячейке числовой формат и введите число заново.",
                    "A number is needed here, but the cell holds a date, as Excel makes of an entry such as 1.5. Format the cell as a number and enter it again.");
        }
        BigDecimal number = cell.number();
        boolean perCent = cell.kind() == Cell.Kind.PER_CENT;
        if (number == null) {
            NumberText written = NumberText.parse(cell.text());
            if (written == null) {
                throw NumberText.notANumber(cell.text());
            }
            number = written.value(marks);
            perCent = written.sign() == NumberText.Sign.PER_CENT;
            if (written.sign() == NumberText.Sign.ROUBLES && allowed != NumberText.Sign.ROUBLES) {
                throw NumberText.notANumber(cell.text());
            }
        }
        if (perCent && allowed != NumberText.Sign.PER_CENT) {
            throw new BadCell(
                    Codes.WRONG_TYPE,
                    "Этот показатель измеряется не в процентах. Уберите знак процента или процентный формат ячейки.",
                    "This figure is not in per cent. Remove the per cent sign, or the cell's per cent format.");
        }
        BigDecimal multiplier = header.columns().multiplier(cell.column());
        return multiplier == null ? number : Decimals.trimmed(number.multiply(multiplier));
    }

    private <T> @Nullable T read(String id, int column, Function<Cell, T> parser) {
        Cell cell = row.cell(column);
        try {
            requireValue(cell);
            return cell.hasNoData() ? null : parser.apply(cell);
        } catch (BadCell bad) {
            refuse(id, column, bad.code(), bad.reason());
            return null;
        }
    }

    private static void requireValue(Cell cell) {
        if (cell.kind() == Cell.Kind.ERROR) {
            throw new BadCell(
                    TableCodes.ERROR_CELL,
                    "Вместо значения в ячейке ошибка формулы. Исправьте формулу или очистите ячейку.",
                    "The cell holds a formula's error in place of a value. Correct the formula or clear the cell.");
        }
        if (cell.kind() == Cell.Kind.UNCALCULATED) {
            throw new BadCell(
                    TableCodes.UNCALCULATED_FORMULA,
                    "Формула сохранена без значения. Откройте книгу в Excel или LibreOffice и сохраните заново.",
                    "The formula was saved without its value. Open the workbook in Excel or LibreOffice and save it again.");
        }
    }
}
