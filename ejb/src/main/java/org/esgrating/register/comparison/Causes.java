package org.esgrating.register.comparison;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.esgrating.advice.Comparison;
import org.esgrating.register.rating.Assessment;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

@Doc("How much of a change between two assessments comes from the new edition, and how much from the new answers.")
public record Causes(
        String beforeEdition,
        String afterEdition,

        @Doc(
                "The grade of the earlier answers under the later edition; null if it refuses them or gives them no score.")
        @Nullable
        String gradeUnderNewEdition,

        @Doc("The change in the score with the earlier answers kept; null as the grade is.") @Nullable
        Rational byEdition,

        @Doc("The rest of the change in the score; null as the grade is.") @Nullable
        Rational byAnswers,

        @Doc("Whether the edition alone would have moved the grade.")
        boolean editionMovedGrade,

        @BothLanguages Text summary) {

    /**
     * Scores the earlier answers, as of their own date, under the later edition.
     *
     * @return nothing if the two share an edition, or only a revision that leaves this result as it was lies between
     */
    static Optional<Causes> of(Comparison comparison, Assessment earlier, Edition later) {
        About was = comparison.before().methodology();
        About now = later.about();
        if (was.hash().equals(now.hash())) {
            return Optional.empty();
        }
        boolean revised = was.edition().equals(now.edition());
        Text opening = revised
                ? Text.of(
                        "Между оценками сменилась ревизия редакции %s: %s → %s.",
                        "Between the assessments, the revision of the edition %s changed: %s → %s.",
                        now.edition(),
                        was.revision(),
                        now.revision())
                : Text.of(
                        "Между оценками сменилась редакция методологии: %s → %s.",
                        "Between the assessments, the edition changed: %s → %s.", was.edition(), now.edition());
        ScoreResult between = under(later, earlier);
        Score score = between == null ? null : between.score();
        if (between == null || score == null) {
            Text summary = opening.then(
                    new Text(
                            " По новой редакции прежних ответов недостаточно или они недопустимы, поэтому отделить её влияние от влияния ответов нельзя.",
                            " The later edition does not score the earlier answers, so its effect cannot be told from that of the answers."));
            return Optional.of(new Causes(was.edition(), now.edition(), null, null, null, false, summary));
        }
        Rational byEdition =
                score.exact().minus(requireNonNull(comparison.before().score()).exact());
        Rational byAnswers = comparison.change().minus(byEdition);
        String from = comparison.before().grade().id();
        String grade = between.grade().id();
        if (revised && byEdition.signum() == 0 && from.equals(grade)) {
            return Optional.empty();
        }
        Text summary = opening.then(step(
                        new Text("Из-за редакции, при прежних ответах", "From the edition, with the earlier answers"),
                        from,
                        grade,
                        byEdition))
                .then(step(
                        new Text("Из-за новых ответов и даты оценки", "From the new answers and date"),
                        grade,
                        comparison.after().grade().id(),
                        byAnswers));
        return Optional.of(
                new Causes(was.edition(), now.edition(), grade, byEdition, byAnswers, !from.equals(grade), summary));
    }

    private static @Nullable ScoreResult under(Edition edition, Assessment assessment) {
        try {
            return edition.score(assessment.request(), assessment.asOf(), false);
        } catch (Refusal refused) {
            return null;
        }
    }

    private static Text step(Text cause, String from, String to, Rational change) {
        Text grade = from.equals(to)
                ? new Text("уровень не меняется", "the grade stays")
                : Text.of("уровень %s → %s", "grade %s → %s", from, to);
        Text score = change.signum() == 0
                ? new Text("балл не меняется", "the score stays")
                : Text.of("балл %s%s", "score %s%s", change.signum() > 0 ? "+" : "", change);
        return Text.of(" %s: %s, %s.", " %s: %s, %s.", cause, grade, score);
    }
}
