package org.esgrating.register.rating;

import java.util.List;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The refusals of reports of incidents, and of reviews that would rest on no answers. */
final class IncidentFaults {
    private static final String INCIDENT = "incident";

    private IncidentFaults() {}

    static Refusal notStanding(long id, List<StandingIncident> standing) {
        Text allowed = standing.isEmpty()
                ? new Text("таких нет", "none")
                : Text.join(
                        Text.same("; "),
                        standing.stream().map(StandingIncident::describe).toList());
        Text message = Text.of(
                "Событие № %s в этом рейтинге не учитывается. Учитываемые события: %s.",
                "No incident %s stands against this rating. Those that do: %s.", id, allowed);
        return new Refusal(Refusal.Kind.INVALID, INCIDENT, LifecycleFaults.NOT_FOUND, message);
    }

    static Refusal noIncident() {
        Text message = new Text(
                "У рейтинга нет события, к которому относились бы эти ответы. Укажите его в ответе trigger.",
                "The rating has no incident that these answers could refer to. Name one in the answer trigger.");
        return new Refusal(Refusal.Kind.INVALID, TriggerReport.TRIGGER, Codes.REQUIRED, message);
    }

    static Refusal madeMilder(long id) {
        Text message = Text.of(
                "Такое сообщение смягчило бы событие № %1$s. Для этого отметьте, что последствия устранены, снимите событие ответом trigger: none или исправьте действие № %1$s.",
                "This report would make incident %1$s milder. For that, report a remedy, set it aside with trigger: none, or correct action %1$s.",
                id);
        return new Refusal(Refusal.Kind.INVALID, INCIDENT, Codes.CONTRADICTION, message);
    }

    static Refusal otherProfile(String given, String carried) {
        Text message = Text.of(
                "Указан профиль %s, а ответы переносятся из оценки с профилем %s. Чтобы сменить профиль, передайте все ответы.",
                "The profile %s was given, but the answers carry over from the profile %s. To change it, send every answer.",
                Text.quoted(given),
                carried);
        return new Refusal(Refusal.Kind.INVALID, "profile", Codes.WRONG_PROFILE, message);
    }

    static Refusal noScoredAnswer() {
        Text message = new Text(
                "Нет ни одного ответа, за который начисляются баллы. Для оценки заполните анкету; для сообщения о событии передайте только ответы trigger. Снять событие можно ответом trigger: none.",
                "No answer that is scored was given. For an assessment, fill in the questionnaire; to report an incident, send the trigger's answers alone. An incident is set aside with trigger: none.");
        return new Refusal(Refusal.Kind.INVALID, "answers", Codes.REQUIRED, message);
    }

    static Refusal nothingLeftToGrade() {
        Text message = new Text(
                "Других учитываемых событий нет, а оценки по анкете у рейтинга не было, поэтому уровень определить невозможно. Проведите полный пересмотр или отзовите рейтинг.",
                "No other incident stands, and the rating has no scored questionnaire, so nothing would give its grade. Propose a full review, or withdraw the rating.");
        return new Refusal(Refusal.Kind.INVALID, "answers", Codes.REQUIRED, message);
    }
}
