package org.esgrating.register.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;
import org.jspecify.annotations.Nullable;

/** Scores answers for a rating, which asks more of them than a trial score does. */
public final class Assessor {

    // A trial score only warns of these.
    private static final Set<String> NEEDED_FOR_A_RATING = Set.of(Codes.REASON_MISSING, "date-missing");

    private final String entityKind;
    private final Editions editions;
    private final @Nullable Assessment earlier;
    private final @Nullable Assessment proposed;

    public Assessor(String entityKind, Editions editions) {
        this(entityKind, editions, null, null);
    }

    private Assessor(
            String entityKind, Editions editions, @Nullable Assessment earlier, @Nullable Assessment proposed) {
        this.proposed = proposed;
        this.entityKind = entityKind;
        this.editions = editions;
        this.earlier = earlier;
    }

    /** For an action that is taken again after a correction: it keeps its edition, and its result if the answers stand. */
    Assessor repeating(@Nullable Assessment assessment) {
        return new Assessor(entityKind, editions, assessment, proposed);
    }

    /** For an approval: the proposal keeps its revision of the edition, if a later one gives the same grade. */
    Assessor approving(@Nullable Assessment assessment) {
        return new Assessor(entityKind, editions, earlier, assessment);
    }

    Edition editionOf(Assessment assessment) {
        return editions.withHash(assessment.editionHash());
    }

    Assessment assess(@Nullable String profile, Submission submission, LocalDate date) {
        if (earlier != null && earlier.request().equals(new ScoreRequest(profile, date, submission))) {
            return earlier;
        }
        Edition edition = editionOn(date);
        Assessment assessment = assessUnder(edition, entityKind, profile, submission, date);
        if (proposed != null
                && proposed.request().equals(assessment.request())
                && proposed.grade().equals(assessment.grade())
                && edition.about().revises(editionOf(proposed).about())) {
            return proposed;
        }
        return assessment;
    }

    /** The edition that an action of this date is scored under. */
    Edition editionOn(LocalDate date) {
        return earlier == null ? editions.inForce(date) : editionOf(earlier);
    }

    /** Whether the score rests on any answer. An adjustment is not enough, nor a figure that only describes the subject. */
    boolean hasScoredAnswer(Assessment assessment) {
        Assessment.Figures figures = assessment.figures();
        if (figures == null || assessment.missing().isEmpty()) {
            return figures != null;
        }
        Edition edition = editionOf(assessment);
        Scorecard scorecard = edition.scorecard(assessment.profile());
        Answers answers = scorecard.read(assessment.submission(), assessment.asOf(), new Findings());
        return scorecard.questionnaire().questions().stream()
                        .anyMatch(question -> question.presence() == Presence.EXPECTED && answers.isGiven(question))
                || Rational.of(figures.score())
                        .isAbove(requireNonNull(edition.range().low()));
    }

    /** What would stop a rating in the trigger's own answers, whether or not the others are enough for a score. */
    static List<Fault> triggerFaults(Scorecard scorecard, Submission submission, LocalDate date) {
        Findings findings = new Findings();
        scorecard.questionnaire().requireAll(scorecard.read(submission, date, findings), findings);
        return Stream.concat(findings.faults().stream(), lacking(findings).stream())
                .filter(fault -> TriggerReport.isAboutTrigger(fault.id())
                        || !fault.code().equals(Codes.REQUIRED))
                .toList();
    }

    /**
     * Assesses under this very edition, in force or not.
     *
     * @throws Refusal with every fault that would stop a rating
     */
    public static Assessment assessUnder(
            Edition edition, String entityKind, @Nullable String profile, Submission submission, LocalDate date) {
        Scorecard scorecard = edition.scorecard(profile);
        requireFit(edition.about(), entityKind, scorecard.questionnaire().profile());
        Findings findings = new Findings();
        scorecard.read(submission, date, findings);
        List<Fault> lacking = lacking(findings);
        ScoreResult result;
        try {
            result = scorecard.score(submission, date, false);
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.kind(),
                    Stream.concat(refusal.faults().stream(), lacking.stream()).toList());
        }
        Refusal.ifAny(lacking);
        return Assessment.of(submission, result);
    }

    private static List<Fault> lacking(Findings findings) {
        return findings.warnings().stream()
                .filter(warning -> NEEDED_FOR_A_RATING.contains(warning.code()))
                .map(warning -> new Fault(warning.id(), warning.code(), warning.message()))
                .toList();
    }

    /** Refuses a profile that is not for this kind of entity. */
    public static void requireFit(About methodology, String entityKind, String profile) {
        List<String> fitting = methodology.profiles().stream()
                .filter(each -> each.entities().contains(entityKind))
                .map(Profile::id)
                .toList();
        if (!fitting.contains(profile)) {
            Text message = Text.of(
                    "Профиль %s не подходит объекту вида %s. Подходящие профили методологии %s: %s.",
                    "The profile %s does not fit an entity of the kind %s. The profiles of %s that do: %s.",
                    profile,
                    entityKind,
                    methodology.id(),
                    fitting.isEmpty() ? new Text("таких нет", "none") : String.join(", ", fitting));
            throw new Refusal(Refusal.Kind.INVALID, "profile", Codes.WRONG_PROFILE, message);
        }
    }
}
