package org.esgrating.register.dossier;

import java.util.List;
import java.util.stream.Collectors;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;

/** The refusals of dossiers. Clients depend on the codes. */
final class DossierFaults {
    private static final String FORBIDDEN = "forbidden";

    private DossierFaults() {}

    static Refusal notFound(long id) {
        return missing("dossier", Text.of("В реестре нет досье № %s.", "The register has no dossier %s.", id));
    }

    static Refusal noFile(long id) {
        return missing("file", Text.of("В этом досье нет файла № %s.", "This dossier has no file %s.", id));
    }

    static Refusal noInvitation(long id) {
        return missing(
                "invitation", Text.of("В этом досье нет приглашения № %s.", "This dossier has no invitation %s.", id));
    }

    static Refusal deadLink() {
        Text message = new Text("Эта ссылка не действует.", "This link does not work.");
        return new Refusal(Refusal.Kind.UNAUTHENTICATED, "Authorization", "dead-link", message);
    }

    static Refusal outOfScope(long id) {
        Text message = Text.of(
                "Учётной записи доступны только отдельные объекты, и досье № %s к ним не относится.",
                "The account is limited to its own entities, and dossier %s is not about one of them.", id);
        return new Refusal(Refusal.Kind.FORBIDDEN, "dossier", FORBIDDEN, message);
    }

    static Refusal notForRespondent() {
        Text message = new Text(
                "По приглашению можно только заполнять то досье, для которого оно выдано.",
                "An invitation only lets you fill in the dossier that it was made for.");
        return new Refusal(Refusal.Kind.FORBIDDEN, "request", FORBIDDEN, message);
    }

    static Refusal onlyForRespondent() {
        Text message = new Text(
                "Отправить ответы может только респондент по своему приглашению.",
                "Only the respondent submits, with the invitation's token.");
        return new Refusal(Refusal.Kind.FORBIDDEN, "request", FORBIDDEN, message);
    }

    static Fault staffOnly(String id) {
        return new Fault(
                id,
                "staff-only",
                new Text(
                        "Поправки, корректировки, триггеры и служебные заметки вносит только аналитик.",
                        "Only an analyst sets adjustments, corrections, triggers and notes."));
    }

    static Refusal wrongStage(Stage stage) {
        Text message = Text.of(
                "Досье %s, поэтому изменить его нельзя.", "The dossier is %s, and cannot be changed.", stage.label());
        return new Refusal(Refusal.Kind.CONFLICT, "dossier", LifecycleFaults.WRONG_STATE, message);
    }

    static Fault submitted(String id) {
        return new Fault(
                id,
                "submitted",
                new Text(
                        "Ответы уже отправлены. Изменить можно только то, что аналитик вернул на уточнение.",
                        "The answers have been submitted. Only those that the analyst has sent back can be changed."));
    }

    static Fault changeNeedsReason(Question question) {
        Text message = Text.of(
                "«%s»: чтобы изменить ответ респондента, укажите обоснование. Респондент его увидит.",
                "%s: changing the respondent's answer needs a reason, which the respondent will see.",
                question.label());
        return new Fault(question.id(), Codes.REASON_MISSING, message);
    }

    static Fault unmatchedRow(String name) {
        Text message = Text.of(
                "В реестре нет объекта %s. Укажите его идентификатор, исправьте название или добавьте объект.",
                "The register has no entity %s. Give its identifier, correct the name, or add the entity.",
                Text.quoted(name));
        return new Fault("name", "unknown-entity", message);
    }

    static Fault ambiguousRow(List<Long> entities) {
        Text message = Text.of(
                "Строке соответствуют несколько объектов: %s. Укажите идентификатор нужного.",
                "Several entities fit the row: %s. Give the identifier of the one that is meant.",
                entities.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        return new Fault("name", "ambiguous-entity", message);
    }

    static Fault repeatedRow() {
        return new Fault(
                "name",
                Codes.DUPLICATE,
                new Text(
                        "Этот объект уже указан в одной из предыдущих строк.",
                        "An earlier row is about the same entity."));
    }

    private static Refusal missing(String field, Text message) {
        return new Refusal(Refusal.Kind.NOT_FOUND, field, LifecycleFaults.NOT_FOUND, message);
    }
}
