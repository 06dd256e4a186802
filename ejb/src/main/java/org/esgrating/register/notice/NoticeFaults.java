package org.esgrating.register.notice;

import java.time.LocalDate;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** What a notice holds up, and what it refuses. Clients depend on the codes. */
final class NoticeFaults {

    private static final String FIELD = "notice";

    private NoticeFaults() {}

    static Fault notGiven(int days) {
        Text message = Text.of(
                "Оцениваемое лицо ещё не уведомлено, а на возражения ему отводится %s {рабочий день|рабочих дня|рабочих дней}. Аналитик должен выдать приглашение в досье на весь этот срок или указать, каким другим способом направлено уведомление.",
                "The entity has not been given its notice of %s working {day|days}. An analyst must invite it to the dossier for all of that time, or record how else it was told.",
                days);
        return new Fault(FIELD, "notice-not-given", message);
    }

    static Fault running(LocalDate lastDay) {
        Text message = Text.of(
                "Возражения принимаются до %s включительно; пока этот срок не истёк, утвердить предложение нельзя.",
                "The entity may object through %s, and approval waits until then.", lastDay);
        return new Fault(FIELD, "notice-running", message);
    }

    static Fault unanswered(long count) {
        Text message = Text.of(
                "%s {возражение ждёт|возражения ждут|возражений ждут} ответа аналитика.",
                "%s {objection awaits|objections await} the analyst's reply.", count);
        return new Fault(FIELD, "objection-unanswered", message);
    }

    static Refusal none() {
        Text message =
                new Text("Уведомление о проекте решения не направлялось.", "No notice of a proposal has been given.");
        return new Refusal(Refusal.Kind.NOT_FOUND, FIELD, "no-notice", message);
    }

    static Refusal notDue() {
        Text message = new Text(
                "Уведомление не требуется: оно уже направлено, срок уведомления не установлен, предложение закрыто или для такого действия оно не предусмотрено.",
                "No notice is due: it has been given, no period is set, the proposal is closed, or this kind of action needs none.");
        return new Refusal(Refusal.Kind.CONFLICT, FIELD, "notice-not-due", message);
    }

    static Refusal over() {
        Text message = new Text(
                "Возражения больше не принимаются. На опубликованный рейтинг можно подать жалобу.",
                "Objections are no longer taken. Once a rating is published, a complaint can be filed.");
        return new Refusal(Refusal.Kind.CONFLICT, FIELD, "notice-over", message);
    }

    static Fault unknownQuestion(String given) {
        Text message = Text.of(
                "В этой оценке нет вопроса %s. Укажите один из её вопросов или оставьте поле пустым.",
                "This assessment has no question %s. Name one of its questions, or none.", Text.quoted(given));
        return new Fault("question", Codes.UNKNOWN_QUESTION, message);
    }

    static Refusal tooMany(int most) {
        Text message = Text.of(
                "На одно предложение допускается не более %s {возражения|возражений|возражений}.",
                "A proposal takes at most %s {objection|objections}.", most);
        return new Refusal(Refusal.Kind.TOO_LARGE, "objections", Codes.OVER_LIMIT, message);
    }

    static Refusal noObjection(long id) {
        Text message = Text.of("У предложения нет возражения № %s.", "The proposal has no objection %s.", id);
        return new Refusal(Refusal.Kind.NOT_FOUND, "objection", "unknown-objection", message);
    }

    static Refusal replied() {
        Text message = new Text(
                "На это возражение уже есть ответ, и изменить его нельзя.",
                "This objection has its reply, which cannot be changed.");
        return new Refusal(Refusal.Kind.CONFLICT, "objection", "objection-answered", message);
    }
}
