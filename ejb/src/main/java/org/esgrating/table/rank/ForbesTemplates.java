package org.esgrating.table.rank;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.UnaryOperator;
import org.esgrating.methodology.MethodologyService;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.template.QuestionnaireTemplate;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.template.TemplateField;
import org.esgrating.table.template.TemplateSource;
import org.jspecify.annotations.Nullable;

/** A cohort's workbook, with a sheet for each profile and one for the jury; or one company's questionnaire. */
@ApplicationScoped
public class ForbesTemplates implements TemplateSource {
    private static final int LONGEST_SHEET_NAME = 31;
    private static final Text JURY = new Text("Жюри", "Jury");
    private static final TemplateField INDUSTRY = TemplateField.text(
            ForbesTable.INDUSTRY.id(),
            ForbesTable.INDUSTRY.label(),
            new Text(
                    "Обязательно, как и ключ. Экологические показатели сравниваются внутри отрасли.",
                    "Required, as is the key. Environmental figures are compared within an industry."));
    private static final List<TemplateField> VOTES = List.of(
            TemplateField.text(
                    Ballots.JUROR.id(),
                    Ballots.JUROR.label(),
                    new Text(
                            "Внесите каждого члена жюри, даже если он не голосовал: такой голос считается за «оставить».",
                            "List each juror, even one who casts no vote, which counts as keep.")),
            TemplateField.text(SubjectField.KEY.id(), new Text("Ключ участника", "Participant's key"), Text.same("")),
            TemplateField.choice(Ballots.VOTE.id(), Ballots.VOTE.label(), Text.same(""), Ballots.CHOICES));
    private static final Text ONE_COHORT = new Text(
            "Участники со всех листов книги сравниваются как одна выборка. Листы с заполненными анкетами можно собрать в одну книгу, а ненужные листы оставить пустыми.",
            "The participants of all of a workbook's sheets are compared as one cohort. Filled questionnaires may be gathered as the sheets of one workbook, and sheets that are not needed left empty.");

    @Override
    public boolean covers(String methodology) {
        return methodology.equals(Forbes.EDITION.about().id());
    }

    /** A table unless another shape is asked for; with no profile, it has them all. */
    @Override
    public Template template(MethodologyService methodology, @Nullable String profile, @Nullable Shape shape) {
        About about = methodology.about();
        if (shape == Shape.SINGLE) {
            return questions(methodology, profile).template(shape, List.of(ONE_COHORT));
        }
        List<QuestionnaireTemplate> sheets = profile == null
                ? about.profiles().stream()
                        .map(each -> questions(methodology, each.id()))
                        .toList()
                : List.of(questions(methodology, profile));
        return new Template(about.id() + (profile == null ? "" : "-" + profile) + "-table", book -> {
            sheets.forEach(sheet -> sheet.addQuestions(book, sheetName(sheet), Shape.TABLE));
            book.table(JURY, new Text("Голоса жюри, если оно есть", "The jury's votes, if there is one"), VOTES);
            QuestionnaireTemplate.addGuide(book, sheets, Shape.TABLE, List.of(ONE_COHORT));
        });
    }

    private static QuestionnaireTemplate questions(MethodologyService methodology, @Nullable String profile) {
        return new QuestionnaireTemplate(methodology.about(), methodology.questionnaire(profile), List.of(INDUSTRY));
    }

    private static Text sheetName(QuestionnaireTemplate sheet) {
        Profile profile = sheet.about().profile(sheet.questionnaire().profile()).orElseThrow();
        UnaryOperator<String> fitted =
                label -> label.length() > LONGEST_SHEET_NAME ? label.substring(0, LONGEST_SHEET_NAME - 1) + "…" : label;
        return new Text(
                fitted.apply(profile.label().ru()), fitted.apply(profile.label().en()));
    }
}
