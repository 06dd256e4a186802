package org.esgrating.register.rating;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/** The refusals of the lifecycle's rules. Clients depend on the codes. */
public final class LifecycleFaults {

    public static final String WRONG_STATE = "wrong-state";
    public static final String BEFORE_LATEST_ACTION = "before-latest-action";
    public static final String NOT_CORRECTABLE = "not-correctable";
    public static final String LATER_ACTION = "later-action";
    public static final String NOT_APPLICABLE = "not-applicable";
    public static final String NOT_FOUND = "not-found";

    private static final int LONGEST_TEXT = 4000;
    // An earlier date is a mistyped year.
    private static final LocalDate EARLIEST = LocalDate.of(2000, 1, 1);

    private LifecycleFaults() {}

    public static Fault unknownOption(String field, String given, List<String> allowed) {
        Text message = Text.of(
                "Указано %s, а допускается одно из значений: %s.%s",
                "%s was given, but it takes one of: %s.%s",
                Text.quoted(given),
                String.join(", ", allowed),
                Suggestion.didYouMean(given, allowed));
        return new Fault(field, Codes.UNKNOWN_OPTION, message);
    }

    /** The fault of a date that is after the latest one allowed, or too long ago to be meant. */
    public static Optional<Fault> ofDate(String field, LocalDate date, LocalDate latest) {
        if (!date.isAfter(latest) && !date.isBefore(EARLIEST)) {
            return Optional.empty();
        }
        Text message = Text.of(
                "Указано %s, а допускается дата с %s по %s.",
                "%s was given, but it takes a date from %s to %s.", date, EARLIEST, latest);
        return Optional.of(new Fault(field, Codes.OUT_OF_RANGE, message));
    }

    /** The fault of a reason or a comment that is missing or cannot be kept. */
    public static Optional<Fault> ofText(String field, @Nullable String text, boolean required) {
        if (text == null || text.isBlank()) {
            return required ? Optional.of(Fault.required(field)) : Optional.empty();
        }
        return UserText.check(field, text, LONGEST_TEXT);
    }

    static Refusal beforeLatestAction(LocalDate date, LocalDate latest) {
        Text message = Text.of(
                "Указана дата %s, а допускается не раньше %s — даты предыдущего утверждённого действия.",
                "The date is %s, but it cannot be before %s, that of the approved action before it.", date, latest);
        return new Refusal(Refusal.Kind.CONFLICT, "date", BEFORE_LATEST_ACTION, message);
    }

    static Refusal wrongState(Decision decision, @Nullable RatingState state) {
        Text found = state == null
                ? new Text("рейтинг ещё не присвоен", "there is no rating yet")
                : Text.of("рейтинг %s", "the rating is %s", state.status().label());
        Ground ground = state == null ? null : state.withdrawalGround();
        String allowed = switch (state == null ? Status.WITHDRAWN : state.status()) {
            case ACTIVE -> "rate, outlook, suspend (nkr), withdraw";
            case SUSPENDED -> "reinstate, withdraw";
            case WITHDRAWN -> "rate";
        };
        Text message = Text.of(
                "Действие %s невозможно: на %s %s%s. Допускаются: %s.",
                "The action %s is not possible: on %s %s%s. Allowed: %s.",
                decision.verb().id(),
                decision.date(),
                found,
                ground == null ? "" : Text.of(" (%s)", " (%s)", ground.label()),
                allowed);
        return new Refusal(Refusal.Kind.CONFLICT, "action", WRONG_STATE, message);
    }

    static Refusal triggerAfterWithdrawal(LocalDate date) {
        Text message = Text.of(
                "На %s рейтинг отозван, а сообщение о событии его не восстанавливает. Для нового присвоения передайте все ответы.",
                "On %s the rating is withdrawn, and a report of an incident does not renew it. To assign it anew, send every answer.",
                date);
        return new Refusal(Refusal.Kind.CONFLICT, "answers", WRONG_STATE, message);
    }

    static Refusal nothingToCarryOver() {
        Text message = new Text(
                "Перед этим сообщением о событии не осталось бы оценки, из которой переносятся ответы.",
                "No assessment would be left for this report of an incident to carry its answers over from.");
        return new Refusal(Refusal.Kind.CONFLICT, "answers", WRONG_STATE, message);
    }

    static Refusal notOfThisRating(long id) {
        Text message =
                Text.of("В истории этого рейтинга нет действия № %s.", "This rating's history has no action %s.", id);
        return new Refusal(Refusal.Kind.INVALID, "replaces", NOT_FOUND, message);
    }

    static Refusal expiryNotCorrectable(long id) {
        Text message = Text.of(
                "Действие № %s связано с истечением срока, а его сервис определяет по датам сам. Исправьте последнюю оценку или внесите пересмотр задним числом.",
                "Action %s concerns an expiry, which follows from the dates. Correct the last assessment, or propose a back-dated review.",
                id);
        return new Refusal(Refusal.Kind.INVALID, "replaces", NOT_CORRECTABLE, message);
    }

    static Refusal alreadyCorrected(long id, long successor) {
        Text message = Text.of(
                "Действие № %s уже заменено действием № %s; исправлять нужно его.",
                "Action %s has already been replaced by action %s; correct that one.", id, successor);
        return new Refusal(Refusal.Kind.CONFLICT, "replaces", NOT_CORRECTABLE, message);
    }

    static Refusal annulsAnAnnulment(long id) {
        Text message = Text.of(
                "Действие № %s само является аннулированием. Чтобы вернуть аннулированное действие, укажите его в replacement.",
                "Action %s is itself an annulment. To bring the action back, give it as the replacement.", id);
        return new Refusal(Refusal.Kind.INVALID, "annul", NOT_CORRECTABLE, message);
    }

    static Refusal blockedBy(Action later, Refusal cause) {
        Text message = Text.of(
                "После такого исправления стало бы невозможным действие № %s от %s; сначала исправьте или аннулируйте его. %s",
                "After this correction, action %s of %s could not have been taken; correct or annul it first. %s",
                later.id(),
                later.entry().date(),
                cause.faults().get(0).message());
        return new Refusal(Refusal.Kind.CONFLICT, "replaces", LATER_ACTION, message);
    }
}
