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
public final class TriggerReport {

    private static final String TRIGGER = "trigger";
    private static final String REMEDIED = "trigger.remedied";

    private final Submission sent;
    private final Map<String, Value> given;

    private TriggerReport(Submission sent, Map<String, Value> given) {
        this.sent = sent;
        this.given = given;
    }

    /** The report, if these answers are one. Blank answers, such as a form sends, do not count. */
    public static Optional<TriggerReport> in(Submission submission) {
        Map<String, Value> given = new LinkedHashMap<>(submission.answers());
        given.values().removeIf(value -> value instanceof Value.Blank);
        return !given.isEmpty() && given.keySet().stream().allMatch(TriggerReport::isAboutTrigger)
                ? Optional.of(new TriggerReport(submission, given))
                : Optional.empty();
    }

    /** The last assessment's answers with this report's in place. */
    public Submission over(Assessment last, @Nullable String profile) {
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
        Map<String, Value> answers = merged(carried.answers(), given, sameIncident);
        // A blank erases nothing, but its id must still be a question's.
        sent.answers().forEach(answers::putIfAbsent);
        return new Submission(
                answers,
                merged(carried.reasons(), sent.reasons(), sameIncident),
                merged(carried.borrowed(), sent.borrowed(), sameIncident));
    }

    // A new incident must not inherit the date, the reason or the remedy of the one before it.
    private boolean continues(Value lastTrigger) {
        Value reported = given.get(TRIGGER);
        if (reported != null) {
            return reported.equals(lastTrigger) && given.containsKey(REMEDIED);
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

    public static boolean isAboutTrigger(String question) {
        return question.equals(TRIGGER) || question.startsWith(TRIGGER + ".");
    }
}
