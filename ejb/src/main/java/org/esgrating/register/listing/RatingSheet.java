package org.esgrating.register.listing;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Text;
import org.esgrating.table.write.Datum;
import org.esgrating.table.write.Export;
import org.esgrating.table.write.ExportSheet;

/** A list of ratings as a table. Each row has its own disclaimer, so that none is copied out without it. */
public final class RatingSheet {

    private RatingSheet() {}

    public static Export of(RatingList list) {
        ExportSheet<ListedRating> sheet = new ExportSheet<>(
                        new Text("Рейтинги", "Ratings"), list.ratings(), notices(list))
                .column(
                        "entity",
                        new Text("Объект реестра", "Entity"),
                        row -> Datum.identifier(row.entity().id()))
                .text("name", new Text("Название", "Name"), row -> row.entity().name())
                .constants(
                        "kind",
                        new Text("Вид объекта", "Kind"),
                        row -> row.entity().kind(),
                        Coded::id,
                        Coded::label);
        for (Scheme scheme : Scheme.values()) {
            sheet.column(
                    scheme.id(),
                    scheme.label(),
                    row -> Datum.identifier(row.entity().identifiers().get(scheme)));
        }
        sheet.text(
                        "industry",
                        new Text("Отрасль", "Industry"),
                        row -> row.entity().industry())
                .column("methodology", new Text("Методология", "Methodology"), row -> Datum.text(row.methodology()))
                .constants(
                        "status",
                        new Text("Статус", "Status"),
                        row -> row.state().status(),
                        Coded::id,
                        Coded::label)
                .column(
                        "grade",
                        new Text("Уровень", "Grade"),
                        row -> Datum.text(row.state().grade()))
                .messages(
                        "qualifications",
                        new Text("Оговорки", "Qualifications"),
                        row -> row.qualifications().notes().stream())
                .column(
                        "lastGrade",
                        new Text("Последний уровень", "Last grade"),
                        row -> Datum.text(row.state().lastGrade()))
                .constants(
                        "outlook",
                        new Text("Прогноз", "Outlook"),
                        row -> row.state().outlook(),
                        Coded::id,
                        Coded::label)
                .column(
                        "validUntil",
                        new Text("Действует до", "Valid until"),
                        row -> Datum.date(row.state().validUntil()))
                .constants(
                        "withdrawalGround",
                        new Text("Основание отзыва", "Ground of withdrawal"),
                        row -> row.state().withdrawalGround(),
                        Coded::id,
                        Coded::label)
                .column(
                        "actionDate",
                        new Text("Последнее действие", "Last action"),
                        row -> Datum.date(row.actionDate()))
                .column("asOf", new Text("На дату", "As of"), row -> Datum.date(list.asOf()))
                .messages("disclaimer", new Text("Примечание", "Disclaimer"), row -> Stream.of(row.disclaimer()));
        return new Export("ratings-" + list.asOf(), List.of(sheet));
    }

    private static List<Text> notices(RatingList list) {
        return list.next() == null
                ? List.of()
                : List.of(Text.of(
                        "В файл вошла только часть списка. Сузьте отбор или запросите продолжение с параметром after=%s.",
                        "The file holds only a part of the list. Narrow the filter, or ask for the rest with after=%s.",
                        list.next()));
    }
}
