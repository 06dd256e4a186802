package org.esgrating.table.read;

import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** Why a whole file is turned down. */
final class FileRefusals {
    static final String FILE = "file";

    private FileRefusals() {}

    static Refusal unreadable(String code, Text message) {
        return new Refusal(Refusal.Kind.UNREADABLE, FILE, code, message);
    }

    static Refusal overLimit(String ru, String en, long limit) {
        Text message = Text.of(
                "Превышен предел: %s — не более %s. Разделите файл на части или уберите лишнее.",
                "A limit is exceeded: %s may be at most %s. Split the file, or remove what is not needed.",
                new Text(ru, en),
                limit);
        return new Refusal(Refusal.Kind.TOO_LARGE, FILE, Codes.OVER_LIMIT, message);
    }

    static Refusal tooManyRows() {
        return overLimit("число строк", "the number of rows", TableLimits.ROWS);
    }

    static Refusal tooManyColumns() {
        return overLimit("число столбцов", "the number of columns", TableLimits.COLUMNS);
    }

    static Refusal tooLongCell() {
        return overLimit("число знаков в ячейке", "the number of characters in a cell", TableLimits.CELL_LENGTH);
    }

    static Refusal tooLongRow() {
        return overLimit(
                "объём одной строки в МБ", "the size of one row in MB", TableLimits.ROW_BYTES / TableLimits.MEGABYTE);
    }

    static Refusal otherFormat(String ru, String en) {
        return unreadable(
                TableCodes.UNSUPPORTED_FORMAT,
                Text.of(
                        "Это %s. Принимаются CSV, .xlsx, .xlsm, .xls и .ods: сохраните таблицу как «Книга Excel (.xlsx)» или CSV.",
                        "This is %s. CSV, .xlsx, .xlsm, .xls and .ods are accepted: save the table as an Excel Workbook (.xlsx) or as CSV.",
                        new Text(ru, en)));
    }

    static Refusal password() {
        return unreadable(
                TableCodes.PASSWORD_PROTECTED,
                new Text(
                        "Файл защищён паролем. Снимите пароль и сохраните книгу как .xlsx.",
                        "The file is protected by a password. Remove the password and save the workbook as .xlsx."));
    }

    static Refusal damagedWorkbook() {
        return unreadable(
                Codes.UNREADABLE,
                new Text(
                        "Книга повреждена или передана не целиком. Откройте её и сохраните заново как «Книга Excel (.xlsx)».",
                        "The workbook is damaged or cut short. Open it and save it again as an Excel Workbook (.xlsx)."));
    }
}
