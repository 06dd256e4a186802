package org.esgrating.table.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.XmlEscapeHelper;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.question.Value;
import org.esgrating.table.read.Cell;
import org.esgrating.table.read.OptionText;
import org.esgrating.table.write.Workbooks;

/** The drop-down lists and range checks of a template. They only warn, since the reader takes more than they list. */
final class Validations {
    private static final String SHEET = "lists";
    private static final int LONGEST_MESSAGE = 250;

    private final Language language;
    private final List<List<String>> lists = new ArrayList<>();

    Validations(Language language) {
        this.language = language;
    }

    /** The number format that keeps Excel from changing what is typed, if the field needs one. */
    static Optional<String> format(TemplateField field) {
        return switch (field.type()) {
            case TEXT, CHOICE, LIST -> Optional.of(Workbooks.AS_TEXT);
            case DATE -> Optional.of(Workbooks.AS_DATE);
            default -> Optional.empty();
        };
    }

    void add(TemplateField field, Range cells) {
        // The library writes these three as they are given.
        String title = new Text("Проверьте значение", "Check the value").in(language);
        String allowed =
                Text.of("Допускается: %s.", "Allowed: %s.", field.allowed()).in(language);
        String message = XmlEscapeHelper.escape(allowed.substring(0, Math.min(allowed.length(), LONGEST_MESSAGE)));
        List<String> choices = choices(field);
        if (field.type().isNumeric()) {
            cells.validateWithFormula(XmlEscapeHelper.escape(
                            inRange(field, Cell.letters(cells.getLeft()) + (cells.getTop() + 1))))
                    .errorStyle(DataValidationErrorStyle.WARNING)
                    .showErrorMessage(true)
                    .errorTitle(title)
                    .error(message);
        } else if (!choices.isEmpty()) {
            if (!lists.contains(choices)) {
                lists.add(choices);
            }
            String column = Cell.letters(lists.indexOf(choices));
            cells.validateWithListByFormula(SHEET + "!$" + column + "$1:$" + column + "$" + choices.size())
                    .errorStyle(DataValidationErrorStyle.WARNING)
                    .showErrorMessage(field.type() != AnswerType.LIST)
                    .errorTitle(title)
                    .error(message);
        }
    }

    /** Adds the hidden sheet that the lists draw on, since a list written in place is limited to 255 characters. */
    void writeLists(Workbook workbook) {
        if (lists.isEmpty()) {
            return;
        }
        Worksheet sheet = workbook.newWorksheet(SHEET);
        sheet.setVisibilityState(VisibilityState.HIDDEN);
        for (int column = 0; column < lists.size(); column++) {
            for (int row = 0; row < lists.get(column).size(); row++) {
                sheet.value(row, column, lists.get(column).get(row));
            }
        }
    }

    private List<String> choices(TemplateField field) {
        if (field.type() == AnswerType.YES_NO) {
            return List.of(
                    Value.YES.describe().in(language), Value.NO.describe().in(language));
        }
        OptionText reader = OptionText.of(field.options());
        List<String> choices = new ArrayList<>();
        for (Option option : field.options()) {
            String label = option.label().in(language);
            choices.add(
                    reader.id(label).filter(option.id()::equals).isPresent()
                            ? label
                            : label + " [" + option.id() + "]");
        }
        if (field.type() == AnswerType.LIST) {
            choices.add(new Text("нет", "none").in(language));
        }
        return choices;
    }

    private static String inRange(TemplateField field, String cell) {
        Interval range = field.range();
        List<String> tests = new ArrayList<>(List.of("ISNUMBER(" + cell + ")"));
        if (range.low() != null) {
            tests.add(cell
                    + (range.lowIncluded() ? ">=" : ">")
                    + range.low().shown().toPlainString());
        }
        if (range.high() != null) {
            tests.add(cell
                    + (range.highIncluded() ? "<=" : "<")
                    + range.high().shown().toPlainString());
        }
        if (field.type() == AnswerType.COUNT) {
            tests.add(cell + "=INT(" + cell + ")");
        }
        String all = "AND(" + String.join(",", tests) + ")";
        return field.type() == AnswerType.ADJUSTMENT ? "OR(" + cell + "=0," + all + ")" : all;
    }
}
