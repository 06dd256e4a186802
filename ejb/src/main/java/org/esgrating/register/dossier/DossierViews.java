package org.esgrating.register.dossier;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.advice.AdviceRequest;
import org.esgrating.advice.Adviser;
import org.esgrating.advice.Range;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.Scorecard;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Shows a dossier to staff whole, and to a respondent in part. */
@ApplicationScoped
public class DossierViews {
    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    DossierAnswers answers;

    @Inject
    DossierAccess access;

    @Inject
    DossierWriter writer;

    @Inject
    BusinessClock clock;

    public Dossier of(Opened opened) {
        DossierRow row = access.row(opened.id());
        boolean staff = !opened.editor().isRespondent();
        Edition edition = writer.edition(row.methodology());
        Scorecard scorecard = edition.scorecard(row.profile());
        Set<String> respondents = RespondentQuestions.of(scorecard.questionnaire());
        List<StoredAnswer> shown = answers.asked(row.id(), scorecard.questionnaire()).stream()
                .filter(answer -> staff || respondents.contains(answer.question))
                .toList();
        Submission submission = new Submission(
                DossierAnswers.column(shown, each -> each.value),
                DossierAnswers.column(shown, each -> staff || each.reasonShared ? each.reason : null),
                DossierAnswers.column(shown, each -> each.borrowed));
        Findings findings = new Findings();
        Answers read = scorecard.read(submission, clock.today(), findings);
        return new Dossier(
                row,
                submission,
                DossierAnswers.column(shown, each -> each.source),
                DossierAnswers.column(shown, each -> each.dataDate),
                DossierAnswers.column(shown, each -> staff ? each.note : null),
                DossierAnswers.column(shown, each -> each.request),
                DossierAnswers.column(shown, each -> authorship(each, staff)),
                files(opened),
                edition.about().documentsFor(row.profile()),
                Coverage.of(read),
                staff ? range(edition, new ScoreRequest(row.profile(), clock.today(), submission)) : null,
                findings.faults(),
                findings.warnings(),
                staff ? invitations(row.id()) : List.of(),
                allowed(row.stage(), opened.editor()));
    }

    DossierSummary summary(DossierRow row, Edition edition) {
        Questionnaire questionnaire = edition.scorecard(row.profile()).questionnaire();
        Submission submission = DossierAnswers.submission(answers.asked(row.id(), questionnaire));
        return new DossierSummary(row, Coverage.of(questionnaire.read(submission, new Findings())));
    }

    /** A respondent sees only the files that came by an invitation. */
    List<DossierFile> files(Opened opened) {
        return Sql.rows(em, "select * from dossier_file where dossier_id = ? and not removed order by id", opened.id())
                .stream()
                .map(DossierFile::of)
                .filter(file -> file.byRespondent() || !opened.editor().isRespondent())
                .toList();
    }

    List<Invitation> invitations(long dossierId) {
        return Sql.rows(em, "select * from dossier_invitation where dossier_id = ? order by id", dossierId).stream()
                .map(row -> Invitation.of(row, clock.now()))
                .toList();
    }

    private static Dossier.@Nullable Authorship authorship(StoredAnswer answer, boolean staff) {
        if (answer.value == null && answer.replaced == null) {
            return null;
        }
        String name = staff || answer.byRespondent ? answer.setBy : null;
        return new Dossier.Authorship(answer.state, name, answer.byRespondent, answer.setAt, answer.replaced);
    }

    private @Nullable Range range(Edition edition, ScoreRequest request) {
        try {
            return new Adviser(edition, AdviceRequest.of(request, null), clock.today()).range();
        } catch (Refusal faulty) {
            return null;
        }
    }

    private List<DossierAction> allowed(Stage stage, Editor editor) {
        if (editor.isRespondent()) {
            return stage.isInWork() && stage != Stage.SUBMITTED
                    ? List.of(DossierAction.EDIT, DossierAction.SUBMIT)
                    : List.of();
        }
        return Stream.of(DossierAction.values())
                .filter(action -> access.mayWrite(editor))
                .filter(action -> switch (action) {
                    case SUBMIT -> false;
                    case INVITE -> stage != Stage.DISCARDED;
                    case EDIT, RETURN, PROPOSE, DISCARD -> stage.isInWork();
                })
                .toList();
    }
}
