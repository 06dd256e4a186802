package org.esgrating.table.rank;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.table.input.Columns;
import org.esgrating.table.read.OptionText;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.TableField;
import org.esgrating.table.read.TableField.Content;
import org.jspecify.annotations.Nullable;

/** The columns of INFRAGREEN's tables. Every sheet draws on the same set, so one CSV can say all that a workbook does. */
final class SourceColumns {
    static final String HEAD = "head";
    static final Text HEAD_LABEL = new Text("Ключ головной компании", "Head company's key");
    static final String DATE = "date";
    static final List<String> FACTORS = List.of("E", "S", "G");
    static final Text EXPECTED = new Text(
            "key или name, source и одно из value, tier, place, points; проще всего начать с шаблона",
            "key or name, source, and one of value, tier, place and points; a template is the easiest start");

    static final Columns ALL = new Columns(
            EXPECTED,
            List.of(
                    asked("key", "key", "Ключ", "Код"),
                    CompanyKeys.INN.column(),
                    asked("name", "name", "Название", "Наименование", "Компания", "Company"),
                    asked("industry", "industry"),
                    asked(
                            "source",
                            "source",
                            "sources.id",
                            "Код источника",
                            "Source id",
                            "Рейтинговое агентство",
                            "Агентство",
                            "Agency"),
                    asked("value", "value"),
                    asked("tier", "tier", "sources.tiers.name", "Название уровня", "Tier name"),
                    asked("place", "place"),
                    asked("points", "points"),
                    asked("sources.name", "sources.name"),
                    asked("group", "sources.group"),
                    asked("type", "sources.type"),
                    asked("min", "sources.min"),
                    asked("max", "sources.max"),
                    asked("size", "sources.size"),
                    asked("lowerIsBetter", "sources.lowerIsBetter"),
                    asked("from", "sources.tiers.from"),
                    asked("to", "sources.tiers.to"),
                    Columns.field(
                                    Content.WORDS,
                                    HEAD,
                                    HEAD_LABEL.ru(),
                                    HEAD_LABEL.en(),
                                    "Головная компания",
                                    "Head company")
                            .labelled(HEAD_LABEL),
                    Columns.field(Content.DETAIL, DATE, "Дата"),
                    Columns.field(Content.FIGURE, "E"),
                    Columns.field(Content.FIGURE, "S"),
                    Columns.field(Content.FIGURE, "G")));

    private static final Pattern DECIMALS = Pattern.compile("[.,]0{1,2}$");
    private static final OptionText SHIPPED = OptionText.of(question("source").options());

    private SourceColumns() {}

    static Question question(String id) {
        return Infragreen.EDITION.questionnaire().question(id).orElseThrow();
    }

    /** The id of a row's source. One of a shipped base may also be given by its label. */
    static @Nullable String source(RowReader row, String id, Columns.Found columns) {
        String source = row.option(id, columns.of("source"), SHIPPED);
        // A column of numbers may be saved with decimals.
        return source == null
                ? null
                : SHIPPED.id(DECIMALS.matcher(source).replaceFirst("")).orElse(source);
    }

    private static TableField asked(String id, String questionId, String... others) {
        Question question = question(questionId);
        Stream<String> own = Stream.of(
                id, questionId, question.label().ru(), question.label().en());
        Content content = question.type().isNumeric()
                ? Content.FIGURE
                : id.equals("key") || id.equals("name") ? Content.LABEL : Content.DETAIL;
        return TableField.of(
                        content,
                        Stream.concat(own, Stream.of(others)).distinct().toList())
                .labelled(question.label());
    }
}
