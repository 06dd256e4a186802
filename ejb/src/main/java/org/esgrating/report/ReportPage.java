package org.esgrating.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.esgrating.advice.GradeRange;
import org.esgrating.advice.GradeRanges;
import org.esgrating.report.Report.Fact;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.Trace;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/** Lays a report out: the verdict first, then the grounds for it, then the signatures. */
final class ReportPage {

    private static final Text TRIAL = new Text("Пробный расчёт: не является рейтингом", "Trial score: not a rating");
    private static final Text RATING = new Text("Отчёт о рейтинге", "Rating report");

    private final Report report;
    private final About about;
    private final Html root;
    private final @Nullable GradeRange range;

    ReportPage(Report report, Language language) {
        this.report = report;
        this.about = report.result().methodology();
        this.root = Html.document(language);
        this.range = new GradeRanges(report.edition()).of(report.result(), report.submission());
    }

    Document layOut(String stylesheet) {
        Report.Decision decision = report.decision();
        Text kind = decision == null ? TRIAL : RATING;
        Text name = report.subject() == null
                ? new Text("Объект без названия", "Unnamed subject")
                : Text.same(report.subject());
        Html body = root.page(stylesheet, decision == null ? null : decision.issuer(), kind, name, about.disclaimer());
        verdict(body);
        Trace trace = Objects.requireNonNull(report.result().trace());
        TraceStep score = trace.score();
        if (score != null) {
            List<FactorBars> chart = FactorBars.of(score, report.edition().range(), range);
            Highlights.of(chart).write(body);
            FactorChart.draw(body, chart, range != null, shown(score.contribution()));
            new WaysUp(report).write(body);
        }
        new Grounds(report, trace).write(body);
        new InputFigures(report).write(body);
        closing(body);
        return root.element().getOwnerDocument();
    }

    private void verdict(Html body) {
        Report.Decision decision = report.decision();
        Grade grade = decision == null
                ? report.result().grade()
                : report.edition().scale().grade(decision.grade()).orElseThrow();
        if (decision != null && decision.caution() != null) {
            body.add("p.caution", decision.caution());
        }
        Html row = body.add("table.verdict").add("tr");
        // A rating has the grade that its committee gave; a trial has only what its answers settle.
        GradeRange open = decision == null && range != null && range.isOpen() ? range : null;
        Html badge = row.add(open == null ? "td.badge " + GradeTone.of(grade, about.grades()) : "td.badge");
        badge.add(open == null ? "div.grade" : "div.grade range", Text.same(open == null ? grade.id() : open.grades()));
        badge.add("div", open == null ? grade.label() : open.meaning());
        if (!report.result().coverage().isComplete()) {
            badge.add("div.differs", report.result().coverage().describe());
        }
        row.add("td").facts(facts(grade));
        ScaleStrip.draw(
                body,
                about.grades(),
                open == null ? grade : null,
                each -> open != null && open.contains(each, report.edition().scale()));
        if (about.caveat() != null) {
            body.add("p.caveat", about.caveat());
        }
    }

    private List<Fact> facts(Grade grade) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(new Text("Методология", "Methodology"), about.name()));
        facts.add(new Fact(
                new Text("Профиль", "Profile"),
                about.profile(report.result().profile()).orElseThrow().label()));
        if (report.decision() != null) {
            facts.addAll(report.decision().facts());
        }
        facts.add(new Fact(
                new Text("Дата оценки", "Assessed as of"),
                Figures.date(report.result().asOf())));
        Score score = report.result().score();
        if (score != null) {
            Text shown = shown(score.exact());
            facts.add(new Fact(
                    new Text("Балл", "Score"),
                    Text.of(
                            "%s (шкала %s)",
                            "%s (on a scale %s)",
                            shown,
                            report.edition().range().describe())));
            if (range != null) {
                facts.add(new Fact(
                        new Text("Возможный балл", "Possible score"),
                        Text.of(
                                "от %s до %s",
                                "from %s to %s",
                                shown(range.worst().exact()),
                                shown(range.best().exact()))));
            }
            if (!score.baseGrade().equals(report.result().grade())) {
                facts.add(new Fact(
                        new Text("Уровень по баллу", "Grade by score alone"),
                        Text.same(score.baseGrade().id())));
            }
            List<Text> components = new ArrayList<>();
            score.components()
                    .forEach((id, value) -> components.add(Text.of("%s: %s", "%s: %s", id, Figures.number(value))));
            facts.add(new Fact(new Text("Компоненты", "Components"), Text.join(Text.same("; "), components)));
        }
        if (!grade.equals(report.result().grade())) {
            facts.add(new Fact(
                    new Text("Расчётный уровень", "Calculated grade"),
                    Text.of(
                            "%s; рейтинг ограничен правилами восстановления после приостановки",
                            "%s; the rating is held lower by the rules on return from suspension",
                            report.result().grade().id())));
        }
        return facts;
    }

    private Text shown(Rational score) {
        return Figures.number(report.edition().scale().shown(score, Figures.PLACES));
    }

    private void closing(Html body) {
        Report.Decision decision = report.decision();
        Html closing = body.add("div.together");
        closing.add("h2", "Редакция и первоисточник", "Edition and provenance");
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact(new Text("Первоисточник", "Published text"), about.source()),
                new Fact(new Text("Редакция", "Edition"), Text.same(about.edition())),
                new Fact(new Text("SHA-256 редакции", "Its SHA-256"), Text.same(about.hash()))));
        if (decision != null) {
            facts.add(decision.seal());
        }
        facts.add(new Fact(new Text("Отчёт сформирован", "Printed on"), Figures.date(report.printedOn())));
        closing.facts(facts);
        if (decision != null && !decision.signatories().isEmpty()) {
            Html row = closing.add("table.signatures").add("tr");
            for (Fact signatory : decision.signatories()) {
                Html cell = row.add("td");
                cell.add("div.line", signatory.value());
                cell.add("div.edge", signatory.name());
            }
        }
    }
}
