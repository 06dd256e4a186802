package org.esgrating.table.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.esgrating.names.CompanyNames;
import org.esgrating.table.read.RowOutline.Caption;
import org.esgrating.table.read.RowOutline.Look;
import org.esgrating.table.read.TableField.Content;

/** Finds what one row shows by itself about its role, from what its cells hold and what their columns should. */
final class RowInspector {
    private static final String TOTAL = "(общий итог|итого?|всего|(grand |sub)?total)";
    private static final Pattern ONLY_TOTAL =
            Pattern.compile("(?ius)" + TOTAL + "( ?[:.,(].*| (по|за|на|for) .*| \\d.*)?");
    private static final Pattern WITH_TOTAL = Pattern.compile("(?ius)" + TOTAL + "\\s.*|.*[\\s,(]" + TOTAL + "[:)]?");
    private static final Pattern PART =
            Pattern.compile("(?iu)(в т\\. ?ч\\.|в том числе|из н(их|е[её]|его)|of which)(?!\\p{L})[:\\s]*");
    private static final Pattern NOTE = Pattern.compile(
            "(?iu)[*¹²³⁴-⁹]|# |\\d\\)|\\p{L}[\\p{L} .]{1,40}:(\\s|$)"
                    + "|(примечани|сноск|notes?\\b)\\p{L}*\\s*([:.\\d—–-]|$)|прим\\.|(источник|sources?\\b)\\p{L}*( ?[:.]| [—–-] )");
    // A line to sign on, initials, a date or a telephone number.
    private static final Pattern SIGNATURE = Pattern.compile(
            "_{3}|(?<!\\p{L}|им\\. |имени )\\p{Lu}\\. ?\\p{Lu}\\.|\\d\\d\\.\\d\\d\\.\\d{4}|\\d\\d-\\d\\d-\\d\\d");
    private static final int LONGEST_CAPTION = 200;
    private static final int LEAST_DIGITS = 7;
    private static final int MOST_LETTERS = 3;

    private final HeaderColumns columns;
    private final int width;
    private final boolean hasNumberColumns;
    private final boolean commaSeparated;

    RowInspector(Header header) {
        this.columns = header.columns();
        this.width = header.width();
        this.commaSeparated = header.source().separator() == ',';
        this.hasNumberColumns = IntStream.range(0, columns.size()).anyMatch(this::holdsNumbers);
    }

    boolean holdsNumbers(int column) {
        TableField field = columns.field(column);
        return field != null && field.holdsNumbers();
    }

    RowOutline outline(Row row) {
        RowOutline outline = new RowOutline(row);
        boolean firstText = true;
        boolean ownIdentifier = false;
        for (Cell cell : row.cells()) {
            TableField field = columns.field(cell.column());
            Content content = field == null ? null : field.content();
            if (cell.isEmpty()) {
                continue;
            }
            if (field != null && field.holdsNumbers()) {
                outline.hasSumFormula |= cell.origin() == Cell.Origin.SUM;
                outline.hasOwnFigure = outline.hasOwnFigure || (cell.origin() != Cell.Origin.SUM && isLikeFigure(cell));
                outline.hasFigures = outline.hasOwnFigure || outline.hasSumFormula;
                if (firstText && Character.isLetter(cell.text().charAt(0))) {
                    readCaption(cell.text(), outline);
                }
            } else if (content == Content.WORDS) {
                outline.filled |= (outline.filled & RowOutline.WORDS) != 0 || cell.hasNoData() ? 0 : RowOutline.WORDS;
            } else if (field != null && content == Content.IDENTIFIER && isLikeIdentifier(field, cell)) {
                outline.identifier = outline.isIdentified()
                        ? outline.identifier
                        : cell.text().hashCode();
                outline.filled |= RowOutline.IDENTIFIER;
                ownIdentifier |= cell.origin() != Cell.Origin.ABOVE;
            } else if (!cell.hasNoData()
                    && (field != null || !Character.isDigit(cell.text().charAt(0)))) {
                outline.filled |= 1L << (2 + cell.column() % (Long.SIZE - 2));
                if (firstText || content == Content.LABEL || content == Content.IDENTIFIER) {
                    readCaption(cell.text(), outline);
                    outline.hasLegalForm |= !hasNumberColumns && hasLegalForm(cell);
                }
                outline.keyPattern = firstText ? patternOf(cell.text()) : outline.keyPattern;
                firstText = false;
            }
        }
        if (!ownIdentifier && (outline.caption == Caption.CERTAIN || outline.hasSumFormula)) {
            // A borrower's merged identifier may reach down over its subtotal.
            outline.filled &= ~RowOutline.IDENTIFIER;
        }
        if (!outline.isIdentified() && !outline.hasFigures) {
            outline.look = look(row, outline);
        }
        return outline;
    }

    /** A name without the words "of which" that statistical tables put before it. */
    static String withoutLeadIn(String text) {
        Matcher leadIn = PART.matcher(text);
        boolean named =
                leadIn.lookingAt() && leadIn.end() < text.length() && Character.isUpperCase(text.charAt(leadIn.end()));
        return named ? text.substring(leadIn.end()) : text;
    }

    /** Whether it has no letter or digit, or only marks for no data. */
    static boolean hasNoContent(Row row) {
        for (Cell cell : row.cells()) {
            if (!cell.isEmpty()
                    && !cell.hasNoData()
                    && (cell.kind() != Cell.Kind.TEXT || cell.text().chars().anyMatch(Character::isLetterOrDigit))) {
                return false;
            }
        }
        return true;
    }

    /** Statistical tables put the units right below the headings of their figures, and nothing below the others. */
    boolean isUnits(Row row) {
        List<Cell> words = row.filled().stream()
                .filter(cell -> !cell.hasNoData() && cell.origin() != Cell.Origin.ABOVE)
                .filter(cell -> !Spelling.fold(cell.text()).matches("(?s)ед.*изм.*|uniтs?"))
                .toList();
        return IntStream.range(0, columns.size())
                        .anyMatch(column -> columns.field(column) != null && !holdsNumbers(column))
                && words.stream()
                        .anyMatch(cell -> holdsNumbers(cell.column())
                                && !Character.isDigit(cell.text().charAt(0)))
                && words.stream()
                        .allMatch(cell -> (holdsNumbers(cell.column()) || columns.field(cell.column()) == null)
                                && !isLikeFigure(cell));
    }

    /**
     * How many columns it numbers, as 1, 2, 3 and А, Б, 1, 2 do; 0 if it is no such row. A number may be missing where
     * a column was deleted.
     */
    int numberedColumns(Row row) {
        List<Cell> cells = row.filled();
        int last = 0;
        for (Cell cell : cells) {
            String text = cell.text().replaceFirst("^\\((.*)\\)$|^(\\d+)[.,]0$", "$1$2");
            if (text.matches("[1-9]\\d{0,2}") && Integer.parseInt(text) > last && Integer.parseInt(text) <= last + 2) {
                last = Integer.parseInt(text);
            } else if (!(last == 0 ? text.matches("[А-ДA-E]") : text.matches(last + "[а-яa-z]"))) {
                return 0;
            }
        }
        return last > 0 && cells.size() >= width ? cells.size() : 0;
    }

    /** Whether a row of numbers has one where the next row has words or an identifier, so that it is not like it. */
    boolean differsInKind(Row numbers, Row next) {
        return next.filled().stream().anyMatch(cell -> {
            TableField field = columns.field(cell.column());
            Cell above = numbers.cell(cell.column());
            if (field != null && field.content() == Content.IDENTIFIER) {
                return isLikeIdentifier(field, cell);
            }
            return width > 2
                    && !holdsNumbers(cell.column())
                    && !cell.hasNoData()
                    && (above.isFigure()
                            ? !cell.isFigure()
                            : above.text().charAt(0) >= 'А' && cell.text().length() > 2);
        });
    }

    private Look look(Row row, RowOutline outline) {
        List<Cell> filled =
                row.filled().stream().filter(cell -> !cell.hasNoData()).toList();
        if (filled.isEmpty()
                || hasLegalForm(filled.get(0))
                || !withoutLeadIn(filled.get(0).text()).equals(filled.get(0).text())) {
            return Look.DATA;
        }
        Cell first = filled.get(0);
        String text = first.text();
        boolean note = NOTE.matcher(text).lookingAt();
        if (filled.size() > 1) {
            // In a CSV, the commas of a note that nobody quoted split it into a few cells.
            boolean split = commaSeparated
                    || filled.stream()
                            .skip(1)
                            .allMatch(cell -> columns.field(cell.column()) == null || holdsNumbers(cell.column()));
            if (note && (text.endsWith(":") || (split && filled.size() <= Math.max(2, width / 2) && width > 2))) {
                return Look.NOTE;
            }
            boolean signed = filled.stream().skip(1).anyMatch(cell -> isSignature(cell) && !isDetail(cell));
            return signed && filled.size() <= 3 && (outline.filled & RowOutline.WORDS) == 0
                    ? Look.SIGNATURE
                    : Look.DATA;
        }
        if (text.endsWith(":") || outline.isPart || (!note && coversAnotherColumn(row, first))) {
            return Look.SUBHEADING;
        }
        if (note || isSignature(first)) {
            return note ? Look.NOTE : Look.SIGNATURE;
        }
        if (!text.contains(" ") || width == 1) {
            return Look.WORD;
        }
        return text.endsWith(".") || Character.isLowerCase(text.charAt(0)) ? Look.SENTENCE : Look.PHRASE;
    }

    private boolean coversAnotherColumn(Row row, Cell cell) {
        for (int next = cell.column() + 1; row.cell(next).origin() == Cell.Origin.LEFT; next++) {
            if (!columns.captions().cell(next).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** A date or a person's name is at home in such a column. */
    private boolean isDetail(Cell cell) {
        TableField field = columns.field(cell.column());
        return field == null
                ? !columns.captions().cell(cell.column()).isEmpty()
                : field.content() == Content.LABEL
                        || (field.content() == Content.DETAIL
                                && Character.isDigit(cell.text().charAt(0)));
    }

    private static boolean isSignature(Cell cell) {
        return SIGNATURE.matcher(cell.text()).find();
    }

    private static boolean hasLegalForm(Cell cell) {
        return cell.text().length() <= LONGEST_CAPTION && CompanyNames.hasLegalForm(cell.text());
    }

    private static void readCaption(String text, RowOutline outline) {
        if (text.length() > LONGEST_CAPTION || outline.caption == Caption.CERTAIN) {
            return;
        }
        outline.isPart |=
                "вВиИoO".indexOf(text.charAt(0)) >= 0 && PART.matcher(text).lookingAt();
        String lower = text.toLowerCase(Locale.ROOT);
        if (!lower.contains("итог") && !lower.contains("всего") && !lower.contains("total")) {
            return;
        }
        if (ONLY_TOTAL.matcher(text).matches()) {
            // A company may be called Total.
            outline.caption = lower.equals("total") ? Caption.POSSIBLE : Caption.CERTAIN;
        } else if (WITH_TOTAL.matcher(text).matches() && !CompanyNames.hasLegalForm(text)) {
            outline.caption = Caption.POSSIBLE;
        }
    }

    /** A mistyped number is a figure too: its row is data, with a fault. */
    private static boolean isLikeFigure(Cell cell) {
        return cell.kind() != Cell.Kind.TEXT
                || cell.isFigure()
                || (!cell.hasNoData()
                        && cell.text().chars().anyMatch(Character::isDigit)
                        && cell.text().chars().noneMatch(Character::isLetter));
    }

    private static boolean isLikeIdentifier(TableField field, Cell cell) {
        String text = cell.text();
        return (text.chars().filter(Character::isDigit).count() >= LEAST_DIGITS
                        && text.chars().filter(Character::isLetter).count() <= MOST_LETTERS
                        && !isSignature(cell))
                || field.identifies().test(text);
    }

    /** The same for К-2 and К-15. Words in Cyrillic alone are no code, and give 0. */
    private static int patternOf(String key) {
        int hash = 0;
        boolean code = true;
        boolean digits = false;
        char last = 0;
        for (int i = 0; i < Math.min(key.length(), LONGEST_CAPTION); i++) {
            char c = key.charAt(i);
            char kind = Character.isDigit(c) ? '9' : Character.isLetter(c) ? 'a' : c;
            hash = kind == last ? hash : 31 * hash + kind;
            digits |= kind == '9';
            code &= c < Byte.MAX_VALUE && c != ' ' && !Character.isUpperCase(c);
            last = kind;
        }
        return code || digits ? hash : 0;
    }
}
