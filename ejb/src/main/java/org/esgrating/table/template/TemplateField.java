package org.esgrating.table.template;

import java.util.List;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.question.Question;
import org.esgrating.table.subject.SubjectField;
import org.jspecify.annotations.Nullable;

/** Something that a template asks for, in a row or a column of its own. */
public record TemplateField(
        String id,
        Text label,
        @Nullable Text unit,
        Text help,
        Text allowed,
        AnswerType type,
        List<Option> options,
        Interval range) {
    public static final TemplateField KEY = text(
            SubjectField.KEY.id(),
            SubjectField.KEY.label(),
            new Text(
                    "Ваш код объекта, например ИНН. Он будет указан в результатах.",
                    "Your own code for the subject, such as its INN. It comes back in the result."));
    public static final TemplateField NAME = text(SubjectField.NAME.id(), SubjectField.NAME.label(), Text.same(""));
    public static final TemplateField AS_OF = date(
            SubjectField.AS_OF.id(),
            SubjectField.AS_OF.label(),
            new Text("Если не указана, берётся день расчёта.", "If left empty, the day of the calculation."));

    public static TemplateField text(String id, Text label, Text help) {
        return new TemplateField(
                id, label, null, help, new Text("текст", "text"), AnswerType.TEXT, List.of(), Interval.ANY);
    }

    public static TemplateField date(String id, Text label, Text help) {
        return new TemplateField(id, label, null, help, dateForm(), AnswerType.DATE, List.of(), Interval.ANY);
    }

    public static TemplateField number(String id, Text label, Text help, Interval range) {
        return new TemplateField(
                id,
                label,
                null,
                help,
                Text.of("число %s", "a number %s", range.describe()),
                AnswerType.NUMBER,
                List.of(),
                range);
    }

    public static TemplateField choice(String id, Text label, Text help, List<Option> options) {
        return new TemplateField(id, label, null, help, fromList(), AnswerType.CHOICE, options, Interval.ANY);
    }

    public static TemplateField of(Question question) {
        Text allowed = switch (question.type()) {
            case YES_NO -> new Text("да или нет", "yes or no");
            case CHOICE -> fromList();
            case LIST ->
                new Text(
                        "варианты из списка через точку с запятой либо «нет»",
                        "options from the list, with semicolons between them, or none");
            case DATE -> dateForm();
            default -> question.allowed();
        };
        Text presence = switch (question.presence()) {
            case REQUIRED -> new Text("; обязательно", "; required");
            case EXPECTED -> new Text("; без ответа — худший балл", "; scored as the worst if left empty");
            case OPTIONAL -> new Text("; можно не заполнять", "; may be left empty");
        };
        Text reason = question.needsReason() ? new Text("; нужно обоснование", "; needs a reason") : Text.same("");
        return new TemplateField(
                question.id(),
                question.label(),
                question.unit(),
                question.help(),
                allowed.then(presence).then(reason),
                question.type(),
                question.options(),
                question.range());
    }

    /** Its label and unit, then its id, by which the column is known whatever becomes of the label. */
    String heading(Language language) {
        return label.in(language) + (unit == null ? "" : ", " + unit.in(language)) + " [" + id + "]";
    }

    private static Text fromList() {
        return new Text("один вариант из списка", "one option from the list");
    }

    private static Text dateForm() {
        return new Text("дата, например 15.03.2025", "a date, such as 2025-03-15");
    }
}
