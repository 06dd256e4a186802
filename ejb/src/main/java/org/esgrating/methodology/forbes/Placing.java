package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.GradeStep;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.Scale;
import org.jspecify.annotations.Nullable;

/** A participant's result before it is ranked. */
final class Placing {
    private static final Text SCALE_LABEL = new Text("Уровень по баллу", "The grade of the score");
    private static final Text JURY_LABEL = new Text("Решение жюри", "The jury's decision");
    private static final List<String> JURY_RULINGS = List.of("FOR-11");

    private final Entrant entrant;
    private final Scale scale;
    private final @Nullable Tally tally;
    private final BigDecimal score;
    private final BigDecimal shownScore;
    private final Grade baseGrade;
    private final Grade grade;
    private final Map<String, BigDecimal> components = new LinkedHashMap<>();
    private final List<String> missing;
    private final Coverage coverage;
    private final List<Warning> warnings;
    private final List<String> rulings;
    private final @Nullable MetricStep steps;

    Placing(Entrant entrant, Samples samples, @Nullable Tally tally, ForbesEdition edition, boolean withTrace) {
        this.entrant = entrant;
        this.scale = edition.scale();
        this.tally = tally;
        Calculation calculation = new Calculation(entrant, samples, withTrace);
        MetricStep root = calculation.root();
        score = Precision.settled(Objects.requireNonNull(root.points()));
        Rational exact = Rational.of(score);
        shownScore = scale.shown(exact);
        baseGrade = scale.gradeOf(exact);
        Grade moved = tally == null
                ? baseGrade
                : scale.moved(baseGrade, tally.decision().steps());
        grade = isListed(baseGrade) && isListed(moved) ? moved : baseGrade;
        root.steps().stream()
                .sorted(Comparator.comparingInt(step -> "ESG".indexOf(step.id())))
                .forEach(step -> components.put(step.id(), Objects.requireNonNull(step.value())));
        missing = calculation.missing();
        coverage = calculation.coverage();
        warnings = calculation.warnings();
        List<String> used = new ArrayList<>(calculation.rulings());
        used.addAll(tally == null ? List.of() : JURY_RULINGS);
        rulings = edition.about().rulings(used).stream().map(Ruling::id).toList();
        steps = withTrace ? root : null;
    }

    static Comparator<Placing> bestFirst() {
        return Comparator.<Placing>comparingInt(placing -> placing.scale.place(placing.grade))
                .thenComparing(placing -> placing.score, Comparator.reverseOrder());
    }

    String key() {
        return entrant.key();
    }

    String industry() {
        return entrant.industry();
    }

    boolean isListed() {
        return isListed(grade);
    }

    private boolean isListed(Grade any) {
        return scale.place(any) < scale.grades().size() - 1;
    }

    ForbesResult result(@Nullable Integer rank, @Nullable Integer industryRank) {
        return new ForbesResult(
                entrant.key(),
                entrant.name(),
                entrant.industry(),
                entrant.form().questionnaire().profile(),
                shownScore,
                Collections.unmodifiableMap(components),
                baseGrade,
                grade,
                rank,
                industryRank,
                tally,
                missing,
                warnings,
                rulings,
                steps == null ? null : new ForbesTrace(steps, grading()),
                coverage);
    }

    private List<GradeStep> grading() {
        Text range = Text.of(
                "Балл: %s.",
                "The score is %s.", Objects.requireNonNull(baseGrade.scores()).describe());
        GradeStep first =
                new GradeStep("scale", SCALE_LABEL, scale.clause(), List.of(), range, null, baseGrade, List.of());
        if (tally == null) {
            return List.of(first);
        }
        Text votes = Text.of(
                "За повышение — %s, за сохранение — %s, за понижение — %s; не голосуют из-за конфликта интересов — %s. Жюри меняет уровень на одну ступень и только у компаний, вошедших в список.",
                "Up %s, keep %s, down %s; %s left out for a conflict of interest. The jury moves a company one grade, and never on to or off the list.",
                tally.up(),
                tally.keep(),
                tally.down(),
                tally.recused());
        return List.of(
                first,
                new GradeStep("jury", JURY_LABEL, scale.clause(), List.of(), votes, baseGrade, grade, JURY_RULINGS));
    }
}
