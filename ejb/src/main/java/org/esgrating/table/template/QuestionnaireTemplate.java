package org.esgrating.table.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.table.subject.Role;
import org.esgrating.table.subject.TemplateMark;

/**
 * One profile's questionnaire as a template.
 *
 * @param otherFields asked after the key and the name
 */
public record QuestionnaireTemplate(About about, Questionnaire questionnaire, List<TemplateField> otherFields) {
    private static final Text SHEET = new Text("Анкета", "Questionnaire");
    private static final Text FILL_FORM = new Text(
            "Заполните жёлтые ячейки и загрузите файл как есть. Не меняйте первую строку и столбец «Код».",
            "Fill in the yellow cells and upload the file as it is. Do not change the first row or the Id column.");
    private static final Text FILL_TABLE = new Text(
            "Заполните по одной строке на объект и загрузите файл как есть. Столбцы можно удалять и переставлять; не меняйте коды в квадратных скобках и первую строку.",
            "Fill in one row for each subject and upload the file as it is. Columns may be removed or moved; do not change the ids in square brackets, or the first row.");
    private static final Text EMPTY_CELLS = new Text(
            "Пустая ячейка или прочерк означает «нет ответа»; это не то же, что ноль или «нет». Проценты пишите числом от 0 до 100 или со знаком %.",
            "An empty cell or a dash means no answer, which is not the same as zero or no. Write a share as a number from 0 to 100, or with the % sign.");

    public Template template(Shape shape) {
        return template(shape, List.of());
    }

    /** The same, with further paragraphs in its guide. */
    public Template template(Shape shape, List<Text> more) {
        return new Template(about.id() + "-" + questionnaire.profile() + "-" + shape.id(), book -> {
            addQuestions(book, SHEET, shape);
            addGuide(book, List.of(this), shape, more);
        });
    }

    /** Adds the sheet that is filled in. */
    public void addQuestions(TemplateBook book, Text sheet, Shape shape) {
        Text marked = title().then(Text.same(" " + new TemplateMark(about.id(), questionnaire.profile()).text()));
        if (shape == Shape.SINGLE) {
            book.form(sheet, marked, FILL_FORM, blocks());
        } else {
            book.table(sheet, marked, columns());
        }
    }

    /** Adds one sheet of explanations for these profiles of a methodology, with any further paragraphs. */
    public static void addGuide(TemplateBook book, List<QuestionnaireTemplate> profiles, Shape shape, List<Text> more) {
        List<Text> paragraphs = new ArrayList<>(List.of(shape == Shape.SINGLE ? FILL_FORM : FILL_TABLE, EMPTY_CELLS));
        paragraphs.addAll(more);
        Map<Text, Map<String, TemplateField>> byCaption = new LinkedHashMap<>();
        if (shape == Shape.TABLE) {
            profiles.stream()
                    .flatMap(profile -> profile.blocks().stream())
                    .forEach(block -> block.fields()
                            .forEach(field -> byCaption
                                    .computeIfAbsent(block.caption(), first -> new LinkedHashMap<>())
                                    .putIfAbsent(field.id(), field)));
        }
        List<TemplateBook.Block> blocks = new ArrayList<>();
        byCaption.forEach((caption, fields) ->
                blocks.add(new TemplateBook.Block(caption, List.copyOf(fields.values()), false, Set.of())));
        QuestionnaireTemplate first = profiles.get(0);
        book.guide(profiles.size() == 1 ? first.title() : first.about.name(), first.about, paragraphs, blocks);
    }

    private Text title() {
        return Text.of(
                "%s: %s",
                "%s: %s",
                about.name(),
                about.profile(questionnaire.profile()).orElseThrow().label());
    }

    private List<TemplateField> fields() {
        return Stream.concat(Stream.of(TemplateField.KEY, TemplateField.NAME), otherFields.stream())
                .toList();
    }

    private List<TemplateBook.Block> blocks() {
        List<TemplateBook.Block> blocks = new ArrayList<>(
                List.of(new TemplateBook.Block(new Text("Общие сведения", "General"), fields(), false, Set.of())));
        for (Section section : questionnaire.sections()) {
            for (Group group : section.groups()) {
                blocks.add(new TemplateBook.Block(
                        section.label().then(Text.same(" › ")).then(group.label()),
                        group.questions().stream().map(TemplateField::of).toList(),
                        true,
                        group.questions().stream()
                                .filter(Question::borrowable)
                                .map(Question::id)
                                .collect(Collectors.toSet())));
            }
        }
        return blocks;
    }

    private List<TemplateField> columns() {
        List<TemplateField> columns = new ArrayList<>(fields());
        List<Question> questions = questionnaire.sections().stream()
                .flatMap(section -> section.groups().stream())
                .flatMap(group -> group.questions().stream())
                .toList();
        for (Question question : questions) {
            columns.add(TemplateField.of(question));
            if (question.needsReason()) {
                columns.add(beside(
                        question, Role.REASON, new Text("Почему дан такой ответ.", "Why the answer is what it is.")));
            }
        }
        questions.stream()
                .filter(Question::borrowable)
                .forEach(question -> columns.add(beside(
                        question,
                        Role.BORROWED,
                        new Text(
                                "Название более крупной территории, если взят её показатель.",
                                "The larger territory's name, if its figure is used."))));
        return columns;
    }

    private static TemplateField beside(Question question, Role role, Text help) {
        return TemplateField.text(
                role.columnId(question.id()), role.label().then(Text.same(": ")).then(question.label()), help);
    }
}
