package org.esgrating.register.complaint;

import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The refusals about complaints. Clients depend on the codes. */
final class ComplaintFaults {

    private static final String FIELD = "complaint";

    private ComplaintFaults() {}

    // Also for one that is someone else's: that it exists is not for the caller to know.
    static Refusal notFound(long id) {
        Text message =
                Text.of("Жалоба № %s не найдена или недоступна вам.", "There is no complaint %s that you may see.", id);
        return new Refusal(Refusal.Kind.NOT_FOUND, FIELD, "unknown-complaint", message);
    }

    static Refusal ownAction() {
        Text message = new Text(
                "На жалобу отвечает тот, кто не готовил и не утверждал обжалуемое действие.",
                "A complaint is answered by someone who neither wrote nor approved the action.");
        return new Refusal(Refusal.Kind.FORBIDDEN, FIELD, "own-action", message);
    }

    static Refusal answered() {
        Text message = new Text(
                "На эту жалобу уже есть ответ, и изменить его нельзя.",
                "This complaint has its answer, which cannot be changed.");
        return new Refusal(Refusal.Kind.CONFLICT, FIELD, "complaint-answered", message);
    }

    static Refusal tooMany(int most) {
        Text message = Text.of(
                "На одно действие у вас может быть не более %s {нерассмотренной жалобы|нерассмотренных жалоб|нерассмотренных жалоб}.",
                "You may have at most %s unanswered {complaint|complaints} about one action.", most);
        return new Refusal(Refusal.Kind.TOO_LARGE, FIELD, Codes.OVER_LIMIT, message);
    }

    static Refusal notPublished() {
        Text message = new Text(
                "По этому досье ещё нет опубликованного действия, которое можно было бы обжаловать.",
                "Nothing has been published on this dossier, so there is nothing to complain of yet.");
        return new Refusal(Refusal.Kind.NOT_FOUND, "action", "not-published", message);
    }
}
