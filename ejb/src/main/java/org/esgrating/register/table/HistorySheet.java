package org.esgrating.register.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.PublishedAction.Correction;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.rating.Action.Signatures;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.write.Datum;
import org.esgrating.table.write.Export;
import org.esgrating.table.write.ExportSheet;
import org.jspecify.annotations.Nullable;

/** A rating's history as a table, an action on each row in the order of recording. */
final class HistorySheet {
    static final Text METHODOLOGY = new Text("Методология", "Methodology");
    static final Text OUTLOOK = new Text("Прогноз", "Outlook");
    static final Text VALID_UNTIL = new Text("Действует до", "Valid until");

    private HistorySheet() {}

    static Export of(Entity entity, About about, List<PublishedAction> actions) {
        Map<Long, Long> replacedBy = new HashMap<>();
        for (PublishedAction action : actions) {
            Correction correction = action.correction();
            if (correction != null) {
                replacedBy.put(correction.replaces(), action.id());
            }
        }
        ExportSheet<PublishedAction> sheet = new ExportSheet<>(
                        new Text("История", "History"), actions, smallPrint(about, actions))
                .column("id", new Text("Номер действия", "Action"), action -> Datum.identifier(action.id()))
                .column("entity", new Text("Объект реестра", "Entity"), action -> Datum.identifier(entity.id()))
                .text("name", SubjectField.NAME.label(), action -> entity.name())
                .column(
                        "inn",
                        Scheme.INN.label(),
                        action -> Datum.identifier(entity.identifiers().get(Scheme.INN)))
                .column("methodology", METHODOLOGY, action -> Datum.text(action.methodology()))
                .column("date", new Text("Дата", "Date"), action -> Datum.date(action.date()))
                .constants("type", new Text("Действие", "Type"), PublishedAction::type, Coded::id, Coded::label);
        addState(sheet);
        sheet.text("reason", new Text("Причина", "Reason"), PublishedAction::reason)
                .text(
                        "deviation",
                        new Text("Отступление от методологии", "Deviation"),
                        action -> part(action.deviation(), Deviation::description))
                .text(
                        "deviationReason",
                        new Text("Причина отступления", "Reason for the deviation"),
                        action -> part(action.deviation(), Deviation::reason))
                .column(
                        "replacedBy",
                        new Text("Исправлено действием", "Replaced by"),
                        action -> Datum.identifier(replacedBy.get(action.id())))
                .column(
                        "replaces",
                        new Text("Исправляет действие", "Replaces"),
                        action -> Datum.identifier(
                                correction(action).map(Correction::replaces).orElse(null)))
                .constants(
                        "correctedTo",
                        new Text("Исправлено на", "Corrected to"),
                        action ->
                                correction(action).map(Correction::correctedTo).orElse(null),
                        Coded::id,
                        Coded::label)
                .messages(
                        "correctionReason",
                        new Text("Причина исправления", "Reason for the correction"),
                        action -> correction(action).map(Correction::reason).stream())
                .column("edition", new Text("Редакция", "Edition"), action -> Datum.identifier(action.edition()))
                .column(
                        "author",
                        new Text("Автор", "Author"),
                        action -> Datum.text(part(action.signatures(), Signatures::author)))
                .column(
                        "approver",
                        new Text("Утвердил", "Approver"),
                        action -> Datum.text(part(action.signatures(), Signatures::approver)))
                .text(
                        "recordedAt",
                        new Text("Внесено (UTC)", "Recorded at (UTC)"),
                        action -> action.recordedAt().toString())
                .text("hash", new Text("Хеш", "Hash"), PublishedAction::hash);
        return new Export("history-" + entity.id() + "-" + about.id(), List.of(sheet));
    }

    private static void addState(ExportSheet<PublishedAction> sheet) {
        sheet.constants(
                        "status",
                        new Text("Статус", "Status"),
                        action -> state(action).map(RatingState::status).orElse(null),
                        Coded::id,
                        Coded::label)
                .column(
                        "grade",
                        new Text("Уровень", "Grade"),
                        action ->
                                Datum.text(state(action).map(RatingState::grade).orElse(null)))
                .column(
                        "lastGrade",
                        new Text("Последний уровень", "Last grade"),
                        action -> Datum.text(part(action.state(), RatingState::lastGrade)))
                .constants(
                        "outlook",
                        OUTLOOK,
                        action -> state(action).map(RatingState::outlook).orElse(null),
                        Coded::id,
                        Coded::label)
                .column(
                        "validUntil",
                        VALID_UNTIL,
                        action -> Datum.date(
                                state(action).map(RatingState::validUntil).orElse(null)))
                .constants(
                        "withdrawalGround",
                        new Text("Основание отзыва", "Ground of withdrawal"),
                        action ->
                                state(action).map(RatingState::withdrawalGround).orElse(null),
                        Coded::id,
                        Coded::label);
    }

    private static Optional<RatingState> state(PublishedAction action) {
        return Optional.ofNullable(action.state());
    }

    private static Optional<Correction> correction(PublishedAction action) {
        return Optional.ofNullable(action.correction());
    }

    private static <W> @Nullable String part(@Nullable W whole, Function<W, String> part) {
        return whole == null ? null : part.apply(whole);
    }

    /** A line for each different disclaimer that the actions have. */
    private static List<Text> smallPrint(About about, List<PublishedAction> actions) {
        List<Text> own = actions.stream()
                .flatMap(action -> Stream.ofNullable(action.disclaimer()))
                .distinct()
                .toList();
        return (own.isEmpty() ? List.of(about.smallPrint()) : own)
                .stream().map(about.name().then(Text.same(". "))::then).toList();
    }
}
