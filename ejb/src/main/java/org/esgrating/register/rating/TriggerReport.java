package org.esgrating.register.rating;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/** A {@code rate} action with a trigger's answers alone. The rest carry over from the last assessment. */
final class TriggerReport {

    private static final String TRIGGER = "trigger";
    private static final String REMEDIED = "trigger.remedied";

    private final Submission sent;

    private TriggerReport(Submission sent) {
        this.sent = sent;
    }

    /** The report, if these answers are one. */
    static Optional<TriggerReport> in(Submission submission) {
        Map<String, Value> given = new LinkedHashMap<>(submission.answers());
        given.values().removeIf(value -> value instanceof Value.Blank);
        return !given.isEmpty() && given.keySet().stream().allMatch(TriggerReport::isAboutTrigger)
                ? Optional.of(new TriggerReport(new Submission(given, submission.reasons(), submission.borrowed())))
                : Optional.empty();
    }

    /** The last assessment's answers with this report's in place. */
    Submission over(Assessment last, @Nullable String profile) {
        if (profile != null && !profile.equals(last.profile())) {
            Text message = Text.of(
                    "Указан профиль %s, а ответы переносятся из оценки с профилем %s. Чтобы сменить профиль, передайте все ответы.",
                    "The profile %s was given, but the answers carry over from the profile %s. To change it, send every answer.",
                    Text.quoted(profile),
                    last.profile());
            throw new Refusal(Refusal.Kind.INVALID, "profile", Codes.WRONG_PROFILE, message);
        }
        Submission carried = last.submission();
        boolean sameIncident = continues(carried.answers().getOrDefault(TRIGGER, Value.BLANK));
        return new Submission(
                merged(carried.answers(), sent.answers(), sameIncident),
                merged(carried.reasons(), sent.reasons(), sameIncident),
                merged(carried.borrowed(), sent.borrowed(), sameIncident));
    }

    // A new incident must not inherit the date, the reason or the remedy of the one before it.
    private boolean continues(Value lastTrigger) {
        Value reported = sent.answers().get(TRIGGER);
        if (reported != null) {
            return reported.equals(lastTrigger) && sent.answers().containsKey(REMEDIED);
        }
        if (lastTrigger instanceof Value.Blank || lastTrigger.equals(Value.of("none"))) {
            Text message = new Text(
                    "В последней оценке нет события, к которому относились бы эти ответы. Укажите его в ответе trigger.",
                    "The last assessment has no incident that these answers could refer to. Name one in the answer trigger.");
            throw new Refusal(Refusal.Kind.INVALID, TRIGGER, Codes.REQUIRED, message);
        }
        return true;
    }

    private static <V> Map<String, V> merged(Map<String, V> carried, Map<String, V> sent, boolean sameIncident) {
        Map<String, V> merged = new LinkedHashMap<>(carried);
        if (!sameIncident) {
            merged.keySet().removeIf(TriggerReport::isAboutTrigger);
        }
        merged.putAll(sent);
        return merged;
    }

    private static boolean isAboutTrigger(String question) {
        return question.equals(TRIGGER) || question.startsWith(TRIGGER + ".");
    }
}
