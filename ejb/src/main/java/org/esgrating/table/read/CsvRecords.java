package org.esgrating.table.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * Splits a CSV into records. It follows RFC 4180, but takes a field whose quotation marks do not pair up, such as
 * {@code "Hotel "Alfa"}, as it stands. CSV libraries let such a field run on, and swallow the rows below it.
 */
final class CsvRecords {
    private static final int MOST_FIELDS = 4 * TableLimits.SPREADSHEET_COLUMNS;

    private final Reader in;
    private final char separator;
    private final char[] buffer = new char[32 * 1024];
    private final Deque<String> putBack = new ArrayDeque<>();
    private int position;
    private int limit;
    private boolean afterReturn;
    private int number;
    private String line = "";
    private int at;
    private int length;
    private int lines;
    private int swallowedSeparators;

    CsvRecords(Reader in, char separator) {
        this.in = in;
        this.separator = separator;
    }

    /** Of the last record, as a spreadsheet numbers its rows. */
    int number() {
        return number;
    }

    /** Null at the end. */
    @Nullable
    List<String> next() throws IOException {
        String first = readLine();
        if (first == null) {
            return null;
        }
        number++;
        line = first;
        at = 0;
        length = first.length();
        lines = 1;
        swallowedSeparators = 0;
        List<String> fields = new ArrayList<>();
        do {
            fields.add(field());
            if (fields.size() > MOST_FIELDS) {
                throw FileRefusals.tooManyColumns();
            }
        } while (at++ < line.length());
        if (lines > 1 && fields.size() > 1 && swallowedSeparators == (lines - 1) * (fields.size() - 1) && number > 1) {
            throw FileRefusals.unreadable(
                    TableCodes.AMBIGUOUS_ROW,
                    Text.of(
                            "В строке %s открыта кавычка, а закрыта она в строке %s. Это либо одна ячейка из нескольких строк, либо отдельные строки таблицы с лишними кавычками. Удвойте или уберите эти кавычки либо сохраните таблицу как .xlsx.",
                            "A quotation mark opens in row %s and closes in row %s. That is either one cell of several lines, or separate rows with stray marks. Double or remove the marks, or save the table as .xlsx.",
                            number,
                            number + lines - 1));
        }
        return fields;
    }

    /** Stops at the field's separator, or at the end of its line. */
    private String field() throws IOException {
        int start = afterSpaces(line, at);
        boolean opens = start < line.length() && line.charAt(start) == '"';
        String quoted = opens ? quoted(start + 1) : null;
        if (quoted != null) {
            return quoted;
        }
        int end = line.indexOf(separator, at);
        String plain = line.substring(at, end < 0 ? line.length() : end);
        at += plain.length();
        return opens ? withoutOuterMarks(plain.strip()) : plain;
    }

    /** Null, with nothing consumed, if the mark that would close the field has more text after it. */
    private @Nullable String quoted(int start) throws IOException {
        StringBuilder text = new StringBuilder();
        Deque<String> taken = new ArrayDeque<>();
        String current = line;
        int from = start;
        int more = 0;
        while (true) {
            int mark = current.indexOf('"', from);
            if (mark < 0) {
                text.append(current, from, current.length()).append('\n');
                String next = readLine();
                if (next == null || length + more + next.length() > TableLimits.ROW_BYTES) {
                    throw unclosed();
                }
                more += next.length() + 1;
                taken.addFirst(next);
                current = next;
                from = 0;
            } else if (current.startsWith("\"\"", mark)) {
                text.append(current, from, mark + 1);
                from = mark + 2;
            } else {
                int end = afterSpaces(current, mark + 1);
                if (end < current.length() && current.charAt(end) != separator) {
                    taken.forEach(putBack::addFirst);
                    return null;
                }
                text.append(current, from, mark);
                accept(current, end, taken.size(), text);
                length += more;
                return text.toString();
            }
        }
    }

    private void accept(String last, int end, int moreLines, CharSequence text) {
        line = last;
        at = end;
        lines += moreLines;
        if (moreLines > 0) {
            swallowedSeparators +=
                    (int) text.chars().filter(c -> c == separator).count();
        }
    }

    /** The writer of {@code "JSC "Omega""} quoted the field, and forgot to double the marks inside. */
    private static String withoutOuterMarks(String field) {
        long marks = field.chars().filter(c -> c == '"').count();
        boolean wrapped = field.endsWith("\"\"") && marks % 2 == 0 && marks > 2;
        return wrapped ? field.substring(1, field.length() - 1) : field;
    }

    private Refusal unclosed() {
        return FileRefusals.unreadable(
                Codes.UNREADABLE,
                Text.of(
                        "Строку %s не удаётся разобрать: в ней не закрыта кавычка. Кавычку внутри текста нужно удваивать.",
                        "Row %s cannot be parsed: a quotation mark in it is not closed. A quotation mark inside a text must be doubled.",
                        number));
    }

    private int afterSpaces(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) == ' ' && separator != ' ') {
            end++;
        }
        return end;
    }

    /** As {@code BufferedReader.readLine}, which would hold a line of any length. */
    private @Nullable String readLine() throws IOException {
        if (!putBack.isEmpty()) {
            return putBack.removeFirst();
        }
        StringBuilder read = new StringBuilder();
        while (position < limit || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            read.append(buffer, start, position - start);
            if (read.length() > TableLimits.ROW_BYTES) {
                throw FileRefusals.tooLongRow();
            }
            if (position < limit) {
                afterReturn = buffer[position++] == '\r';
                return read.toString();
            }
        }
        return read.isEmpty() ? null : read.toString();
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = in.read(buffer);
        return limit > 0;
    }
}
