package org.esgrating.report;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/**
 * A rating on one page. It takes no answers, score or signatories, so it cannot show what a reader may not see.
 *
 * @param about the edition that the grade was assessed under
 * @param caution says so if the grade may no longer be relied on
 * @param seal the action's place and hash in the register
 */
public record PublicReport(
        @Nullable Text issuer,
        String subject,
        About about,
        Grade grade,
        @Nullable Text caution,
        List<Report.Fact> facts,
        Report.Fact seal,
        LocalDate printedOn) {

    // What users typed is cut here, to keep to the page; the register has it whole.
    private static final int LONGEST_FACT = 600;

    Document layOut(String stylesheet, Language language) {
        Html root = Html.document(language);
        Html body = root.page(
                stylesheet,
                issuer,
                new Text("Сведения о рейтинге", "Rating summary"),
                Text.same(subject),
                about.disclaimer());
        if (caution != null) {
            body.add("p.caution", caution);
        }
        Html badge = body.add("div.banner " + GradeTone.of(grade, about.grades()));
        badge.add("div.grade", Text.same(grade.id()));
        badge.add("div", grade.label());
        ScaleStrip.draw(body, about.grades(), grade, each -> false);
        if (about.caveat() != null) {
            body.add("p.caveat", about.caveat());
        }
        body.add("h2", "Рейтинг", "The rating");
        body.facts(facts.stream()
                .map(fact -> new Report.Fact(
                        fact.name(),
                        new Text(cut(fact.value().ru()), cut(fact.value().en()))))
                .toList());
        body.add("h2", "Методология и запись в реестре", "Methodology and register entry");
        body.facts(List.of(
                new Report.Fact(new Text("Методология", "Methodology"), about.name()),
                new Report.Fact(new Text("Редакция", "Edition"), Text.same(about.edition())),
                seal,
                new Report.Fact(new Text("Отчёт сформирован", "Printed on"), Figures.date(printedOn))));
        return root.element().getOwnerDocument();
    }

    private static String cut(String text) {
        return UserText.shortened(text, LONGEST_FACT);
    }
}
