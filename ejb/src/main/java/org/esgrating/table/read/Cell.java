package org.esgrating.table.read;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/**
 * One cell as the file holds it. A {@link RowReader} makes a value of it.
 *
 * @param column counted from 0
 * @param text trimmed; for a typed cell, close to what a spreadsheet shows
 * @param number of a cell of the kind {@code NUMBER}, or of {@code PER_CENT} (12.5 for 12.5%)
 */
public record Cell(
        int column, Kind kind, String text, @Nullable BigDecimal number, Origin origin) {
    private static final Set<String> ERRORS = Set.of(
            "#DIV/0!",
            "#N/A",
            "#NAME?",
            "#NULL!",
            "#NUM!",
            "#REF!",
            "#VALUE!",
            "#SPILL!",
            "#CALC!",
            "#ERROR!",
            "#ДЕЛ/0!",
            "#Н/Д",
            "#ИМЯ?",
            "#ПУСТО!",
            "#ЧИСЛО!",
            "#ССЫЛКА!",
            "#ССЫЛ!",
            "#ЗНАЧ!",
            "#ЗНАЧЕН!",
            "#ПЕРЕНОС!",
            "#ВЫЧИСЛ!");
    private static final Pattern OTHER_ERROR = Pattern.compile("#{3,}|(Err|Ошибка):\\d{3}");

    /** A CSV has only text and errors. */
    public enum Kind {
        TEXT,
        NUMBER,
        PER_CENT,
        /** Its text is the date in ISO form. */
        DATE,
        ERROR,
        /** A formula that was saved without its value. */
        UNCALCULATED
    }

    /** What a workbook tells about where a value comes from. */
    public enum Origin {
        OWN,
        /** A formula that gathers other rows of its column. */
        SUM,
        /** It is merged with the cell above, and has its value. */
        ABOVE,
        /** It is merged with the cell to its left, and has no value. */
        LEFT
    }

    public Cell(int column, Kind kind, String text, @Nullable BigDecimal number) {
        this(column, kind, text, number, Origin.OWN);
    }

    Cell from(Origin other) {
        return other == origin ? this : new Cell(column, kind, text, number, other);
    }

    /** Whether it holds a number, typed or written out. */
    boolean isFigure() {
        return number != null || (kind == Kind.TEXT && NumberText.parse(text) != null);
    }

    static Cell uncalculated(int column, String formula) {
        return new Cell(column, Kind.UNCALCULATED, UserText.excerpt("=" + formula), null);
    }

    static Cell error(int column, String shown) {
        return new Cell(column, Kind.ERROR, shown.isEmpty() ? "#N/A" : UserText.excerpt(shown), null);
    }

    /** The column, counted from 0, of an address such as AB12; a number past any sheet's width if it is too far. */
    static int columnOf(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && number <= TableLimits.SPREADSHEET_COLUMNS; i++) {
            int digit = Character.digit(address.charAt(i), Character.MAX_RADIX);
            number = digit >= 10 ? number * 26 + digit - 9 : number;
        }
        return number - 1;
    }

    static Cell of(int column, String written) {
        if (written.length() > TableLimits.CELL_LENGTH) {
            throw FileRefusals.tooLongCell();
        }
        String text = Spelling.trim(written);
        boolean error = !text.isEmpty()
                && "#EО".indexOf(text.charAt(0)) >= 0
                && (ERRORS.contains(text) || OTHER_ERROR.matcher(text).matches());
        return new Cell(column, error ? Kind.ERROR : Kind.TEXT, text, null);
    }

    static Cell empty(int column) {
        return new Cell(column, Kind.TEXT, "", null);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it is empty or holds a mark for no data, such as a dash. */
    public boolean hasNoData() {
        return kind == Kind.TEXT && Spelling.meansNoData(text);
    }

    /** The column as a spreadsheet names it: A, B, … AA. */
    public String letters() {
        return letters(column);
    }

    public static String letters(int column) {
        String last = String.valueOf((char) ('A' + column % 26));
        return column < 26 ? last : letters(column / 26 - 1) + last;
    }
}
