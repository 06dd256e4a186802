package org.esgrating.register.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.Scheme;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Option;
import org.esgrating.table.template.Template;
import org.esgrating.table.template.TemplateField;

/** The empty workbooks for a portfolio and for an import of entities. */
public final class RegisterTemplates {

    private static final Text NO_HELP = Text.same("");

    private RegisterTemplates() {}

    public static Template portfolio() {
        List<TemplateField> fields = new ArrayList<>();
        fields.add(TemplateField.text(
                "key",
                new Text("Ключ", "Key"),
                new Text(
                        "Ваш код позиции, например номер договора.",
                        "Your own reference, such as a contract's number.")));
        fields.addAll(identifiers());
        fields.add(TemplateField.number(
                "exposure",
                new Text("Сумма", "Exposure"),
                new Text("Все суммы — в одной валюте.", "All exposures are in one currency."),
                Interval.parse(">= 0")));
        Text title = new Text(
                "Портфель: по строке на позицию, с одним идентификатором заёмщика",
                "A portfolio: a row for each position, with one identifier of its borrower");
        return new Template("portfolio", book -> book.table(new Text("Портфель", "Portfolio"), title, fields));
    }

    public static Template entities() {
        List<Option> kinds = Stream.of(EntityKind.values())
                .map(kind -> new Option(kind.id(), kind.label(), null))
                .toList();
        List<TemplateField> fields = new ArrayList<>();
        fields.add(TemplateField.text("name", new Text("Название", "Name"), NO_HELP));
        fields.add(TemplateField.choice("kind", new Text("Вид", "Kind"), NO_HELP, kinds));
        fields.addAll(identifiers());
        fields.add(TemplateField.text("industry", new Text("Отрасль", "Industry"), NO_HELP));
        fields.add(TemplateField.text(
                "otherNames",
                new Text("Другие названия", "Other names"),
                new Text("Через точку с запятой.", "With semicolons between them.")));
        fields.add(TemplateField.text(
                "parentIdentifier",
                new Text("Входит в", "Belongs to"),
                new Text(
                        "Любой идентификатор головного объекта из реестра или из этого файла.",
                        "Any identifier of its parent, in the register or in this file.")));
        Text title =
                new Text("Новые объекты реестра: по строке на объект", "New entities for the register: a row for each");
        return new Template("entities", book -> book.table(new Text("Объекты", "Entities"), title, fields));
    }

    private static List<TemplateField> identifiers() {
        return Stream.of(Scheme.values())
                .map(scheme -> TemplateField.text(scheme.id(), scheme.label(), NO_HELP))
                .toList();
    }
}
