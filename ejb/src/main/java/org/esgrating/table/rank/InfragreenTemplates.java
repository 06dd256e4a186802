package org.esgrating.table.rank;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.methodology.MethodologyService;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.template.TemplateBook;
import org.esgrating.table.template.TemplateField;
import org.esgrating.table.template.TemplateSource;
import org.jspecify.annotations.Nullable;

/** A workbook with sheets for results, sources, tiers and aliases. The sources of the latest base are already listed. */
@ApplicationScoped
public class InfragreenTemplates implements TemplateSource {
    private static final Text RESULTS = new Text("Результаты", "Results");
    private static final Text SOURCES = new Text("Источники", "Sources");
    private static final Text TIERS = new Text("Уровни", "Tiers");
    private static final Text ALIASES = new Text("Псевдонимы", "Aliases");
    private static final List<Text> HOW_TO_FILL = List.of(
            Text.of(
                    "На листе «%s» заполните по строке на результат компании в одном источнике и загрузите файл как есть. Не меняйте коды в квадратных скобках.",
                    "On the sheet %s, fill in a row for each company's result in one source, and upload the file as it is. Do not change the ids in square brackets.",
                    RESULTS),
            Text.of(
                    "На листе «%s» укажите шкалы источников, результаты которых вы внесли. Источники можно добавлять и удалять; каждый из них входит в расчёт охвата. Источникам типов 2 и 3 нужен ещё лист «%s».",
                    "On the sheet %s, give the scales of the sources whose results you entered. Sources may be added or removed; each of them counts towards coverage. Those of types 2 and 3 also need the sheet %s.",
                    SOURCES,
                    TIERS));

    @Override
    public boolean covers(String methodology) {
        return methodology.equals(Infragreen.EDITION.about().id());
    }

    @Override
    public Template template(MethodologyService methodology, @Nullable String profile, @Nullable Shape shape) {
        if (shape == Shape.SINGLE) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "shape",
                    Codes.UNKNOWN_OPTION,
                    new Text(
                            "У infragreen нет анкеты одной компании; допускается только table.",
                            "infragreen has no questionnaire for one company; only table is allowed."));
        }
        About about = methodology.about();
        List<TemplateBook.Block> sheets = List.of(
                block(RESULTS, fields("key", "name", "industry", "source", "value", "tier", "place", "points")),
                block(
                        SOURCES,
                        fields(
                                "sources.id",
                                "sources.name",
                                "sources.group",
                                "sources.type",
                                "sources.min",
                                "sources.max",
                                "sources.size",
                                "sources.lowerIsBetter")),
                block(TIERS, fields("source", "sources.tiers.name", "sources.tiers.from", "sources.tiers.to")),
                block(ALIASES, aliasFields()));
        return new Template(about.id() + "-table", book -> {
            for (TemplateBook.Block sheet : sheets) {
                Text title = Text.of("%s: %s", "%s: %s", about.name(), sheet.caption());
                book.table(
                        sheet.caption(), title, sheet.fields(), sheet.caption().equals(SOURCES) ? base() : List.of());
            }
            book.guide(about.name(), about, HOW_TO_FILL, sheets);
        });
    }

    private static List<List<Text>> base() {
        return Infragreen.EDITION.latestBase().stream()
                .map(source -> List.of(
                        Text.same(source.id()),
                        source.label(),
                        Text.same(String.valueOf(source.group())),
                        Text.same(String.valueOf(source.type()))))
                .toList();
    }

    private static List<TemplateField> aliasFields() {
        Text help = SourceColumns.question("aliases").help();
        return List.of(
                TemplateField.text(
                        "name", new Text("Название или ключ дочерней компании", "A name, or a subsidiary's key"), help),
                TemplateField.text(SourceColumns.HEAD, SourceColumns.HEAD_LABEL, help));
    }

    private static TemplateBook.Block block(Text caption, List<TemplateField> fields) {
        return new TemplateBook.Block(caption, fields, false, Set.of());
    }

    private static List<TemplateField> fields(String... ids) {
        return Stream.of(ids)
                .map(SourceColumns::question)
                .map(TemplateField::of)
                .toList();
    }
}
