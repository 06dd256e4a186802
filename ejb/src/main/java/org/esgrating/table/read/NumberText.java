package org.esgrating.table.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * A number as people type it.
 *
 * @param whole its sign and digits before the decimal mark
 * @param decimalMark a comma, a point or 0
 * @param groupMark a comma, a point, a space or 0
 */
record NumberText(String whole, char decimalMark, String fraction, char groupMark, String exponent, Sign sign) {
    /** What follows the digits. */
    enum Sign {
        NONE,
        PER_CENT,
        ROUBLES
    }
    /** A spreadsheet stores 17 digits of a binary fraction, and shows and means 15. */
    static final MathContext SPREADSHEET_PRECISION = new MathContext(15);

    private static final int DOUBLE_DIGITS = 17;
    private static final int LONGEST = 150;
    private static final char NO_MARK = 0;
    private static final Pattern FORM = Pattern.compile("([+-]?) ?(\\d*|[1-9]\\d{0,2}([ ,.'])\\d{3}(?:\\3\\d{3})*)"
            + "(?:([.,])(\\d+))?([eE][+-]?\\d{1,4})?(?:( ?%)|( ?(?iu:₽|р\\.?|руб\\.?|рублей|rub)))?");
    private static final Pattern IN_PARENTHESES = Pattern.compile("\\( ?\\d[\\d ,.]*%? ?\\)");
    private static final Pattern STRAY_SPACE = Pattern.compile("[+-]?\\d[\\d ]*( [.,] ?|[.,] )\\d[\\d ]*");
    private static final Pattern FOOTNOTE =
            Pattern.compile("[+-]?\\d[\\d ,.;]*%? ?([*†¹²³⁰⁴-⁹⁽][*†¹²³⁰⁴-⁹⁽⁾,;]*\\)?|\\)|\\(\\d\\)|\\[\\d+\\])");

    /** Null if the text is no number. */
    static @Nullable NumberText parse(String text) {
        NumberText simple = text.length() > LONGEST ? null : simple(text);
        return simple == null ? anyForm(text) : simple;
    }

    /** Digits with at most one mark between them: nearly every number, read without the pattern. */
    private static @Nullable NumberText simple(String text) {
        int mark = -1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c == '.' || c == ',') && mark < 0 && i > 0 && i < text.length() - 1) {
                mark = i;
            } else if (c < '0' || c > '9') {
                return null;
            }
        }
        if (mark < 0) {
            return text.isEmpty() ? null : new NumberText(text, NO_MARK, "", NO_MARK, "", Sign.NONE);
        }
        return new NumberText(
                text.substring(0, mark), text.charAt(mark), text.substring(mark + 1), NO_MARK, "", Sign.NONE);
    }

    static @Nullable NumberText anyForm(String text) {
        Matcher form = FORM.matcher(plain(text));
        if (text.length() > LONGEST || !form.matches() || (form.group(2).isEmpty() && form.group(5) == null)) {
            return null;
        }
        char group = form.group(3) == null ? 0 : form.group(3).charAt(0);
        char decimal = form.group(4) == null ? 0 : form.group(4).charAt(0);
        if (group != 0 && group == decimal) {
            return null;
        }
        String digits = group == 0 ? form.group(2) : form.group(2).replace(String.valueOf(group), "");
        return new NumberText(
                form.group(1) + digits,
                decimal,
                Objects.requireNonNullElse(form.group(5), ""),
                group,
                Objects.requireNonNullElse(form.group(6), ""),
                form.group(7) != null ? Sign.PER_CENT : form.group(8) != null ? Sign.ROUBLES : Sign.NONE);
    }

    static BadCell notANumber(String text) {
        if (text.length() <= LONGEST && IN_PARENTHESES.matcher(plain(text)).matches()) {
            return new BadCell(
                    Codes.WRONG_TYPE,
                    "Число стоит в скобках: в бухгалтерии так пишут отрицательное, а в статистике — ненадёжное. Уберите скобки и, если нужно, поставьте минус.",
                    "The number is in parentheses, which mean a negative one in accounts and an unreliable one in statistics. Remove the parentheses, and add a minus if it is meant.");
        }
        if (text.length() <= LONGEST && STRAY_SPACE.matcher(plain(text)).matches()) {
            return new BadCell(
                    Codes.WRONG_TYPE,
                    "Рядом с запятой или точкой стоит пробел, так что это могут быть два числа. Уберите пробел.",
                    "A space stands beside the comma or point, so these may be two numbers. Remove the space.");
        }
        if (text.length() <= LONGEST && FOOTNOTE.matcher(plain(text)).matches()) {
            return new BadCell(
                    TableCodes.FOOTNOTE_MARK,
                    "К числу приписан знак сноски, и неясно, где оно кончается. Оставьте в ячейке только число.",
                    "A footnote mark is glued to the number, so its end is unclear. Leave only the number in the cell.");
        }
        return new BadCell(
                Codes.WRONG_TYPE,
                "Здесь нужно число без слов и единиц измерения, например 1 234,5.",
                "A number is needed here, with no words or units, such as 1234.5.");
    }

    /** Whether its one mark may as well divide thousands, as in 1,234. */
    boolean isAmbiguous() {
        String digits = whole.startsWith("-") || whole.startsWith("+") ? whole.substring(1) : whole;
        return groupMark == 0
                && fraction.length() == 3
                && exponent.isEmpty()
                && !digits.isEmpty()
                && digits.length() <= 3
                && digits.charAt(0) != '0';
    }

    BigDecimal value(DecimalMarks marks) {
        boolean decimal = !isAmbiguous() || marks.isDecimal(decimalMark).orElseThrow(this::ambiguous);
        BigDecimal number = new BigDecimal(whole + (decimal && decimalMark != 0 ? "." : "") + fraction + exponent);
        if (!Decimals.isReasonable(number)) {
            throw new BadCell(
                    Codes.OUT_OF_RANGE,
                    Decimals.unreasonable("", number.toString()).message());
        }
        return Decimals.trimmed(isBinaryNoise(number) ? number.round(SPREADSHEET_PRECISION) : number);
    }

    /** Whether it is a binary fraction printed in full, such as 0.30000000000000004. */
    private static boolean isBinaryNoise(BigDecimal number) {
        int digits = number.precision();
        return number.scale() > 0
                && digits > SPREADSHEET_PRECISION.getPrecision()
                && digits <= DOUBLE_DIGITS
                && new BigDecimal(number.doubleValue())
                                .round(new MathContext(digits))
                                .compareTo(number)
                        == 0;
    }

    private BadCell ambiguous() {
        return new BadCell(
                TableCodes.AMBIGUOUS_NUMBER,
                Text.of(
                        "Неясно, что отделяет %s: дробную часть или тысячи, а другие числа файла этого не показывают. Напишите %s или %s либо задайте параметр decimal (comma или point).",
                        "It is unclear whether the %s marks a fraction or thousands, and the file's other numbers do not settle it. Write %s or %s, or set the parameter decimal (comma or point).",
                        decimalMark == ',' ? new Text("запятая", "comma") : new Text("точка", "point"),
                        whole + decimalMark + fraction + "0",
                        whole + fraction));
    }

    private static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] > Byte.MAX_VALUE) {
                chars[i] = Spelling.isDash(chars[i]) ? '-' : Character.isSpaceChar(chars[i]) ? ' ' : chars[i];
            }
        }
        return new String(chars);
    }
}
