package org.esgrating.web.pages.trial;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.esgrating.access.Roles;
import org.esgrating.advice.Advice;
import org.esgrating.advice.AdviceService;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ScorecardService;
import org.esgrating.register.draft.AnswerDraft;
import org.esgrating.register.draft.DraftService;
import org.esgrating.report.ReportService;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.web.pages.form.AnswerForm;
import org.esgrating.web.pages.result.AdviceChoice;
import org.esgrating.web.pages.result.ResultView;
import org.esgrating.web.pages.shell.InputParser;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/**
 * A trial score. The page keeps nothing in the session: every post carries the whole form, so it never expires.
 *
 * <p>It opens as {@code /try?methodology=&profile=}, with {@code &example=true} if wanted, or as {@code /try?draft=}.
 * With {@code &kept=}, {@code trial.js} fills it with answers that the browser has kept under that id.
 */
@Named
@RequestScoped
public class TrialPage {

    @Inject
    Catalog catalog;

    @Inject
    AdviceService advice;

    @Inject
    AdviceChoice choice;

    @Inject
    ReportService reports;

    @Inject
    DraftService drafts;

    @Inject
    Visitor visitor;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    @Inject
    HttpServletRequest request;

    private @Nullable AnswerForm form;
    private @Nullable ResultView result;
    private String draftId = "";
    private String name = "";
    private String date = "";
    private List<Fault> dateFaults = List.of();
    private boolean resultWanted;
    private boolean saved;
    private @Nullable Text notSaved;

    /** Runs before the page or its live panel is drawn. */
    public void prepare() {
        AnswerForm answers = getForm();
        if (parameter("edited").equals("true")) {
            saveDraft(answers);
        }
        if (resultWanted) {
            answers.attempt(() -> result = score(answers));
        }
    }

    public void showResult() {
        resultWanted = true;
    }

    public void showAnswers() {
        resultWanted = false;
    }

    public void downloadReport() {
        AnswerForm answers = getForm();
        resultWanted = false;
        answers.attempt(() -> Replies.download(
                "esg-" + answers.getMethodology() + "-" + answers.getProfile() + ".pdf",
                "application/pdf",
                reports.trial(
                        answers.getMethodology(),
                        scoreRequest(answers),
                        name,
                        choice.wishes(),
                        visitor.getLanguage())));
    }

    public AnswerForm getForm() {
        if (form == null) {
            boolean posted = isPosted();
            draftId = parameter("draft");
            resultWanted = parameter("view").equals("result");
            form = posted || draftId.isEmpty() ? fromParameters(posted) : fromDraft();
            try {
                form.setAsOf(date.isBlank() ? null : InputParser.date("asOf", date));
            } catch (Refusal unreadable) {
                dateFaults = unreadable.faults();
            }
        }
        return form;
    }

    public Text getProfileLabel() {
        return profile(getForm().getMethodology(), getForm().getProfile()).label();
    }

    public boolean isPosted() {
        return request.getMethod().equals("POST");
    }

    public @Nullable ResultView getResult() {
        return result;
    }

    public String getDraftId() {
        return draftId;
    }

    public String getName() {
        return name;
    }

    public String getDate() {
        return date;
    }

    public List<Fault> getDateFaults() {
        return dateFaults;
    }

    public boolean isSaved() {
        return saved;
    }

    public @Nullable Text getNotSaved() {
        return notSaved;
    }

    private AnswerForm fromParameters(boolean posted) {
        String methodology = parameter("methodology");
        Profile profile = profile(methodology, parameter("profile"));
        AnswerForm answers = new AnswerForm(methodology, profile.id());
        if (posted) {
            name = parameter("subject");
            date = parameter("date");
            return answers;
        }
        draftId = parameter("kept").matches("[0-9a-f-]{36}")
                ? parameter("kept")
                : UUID.randomUUID().toString();
        if (parameter("example").equals("true")) {
            Examples.read(catalog.scorecard(methodology).about(), profile, visitor.getLanguage())
                    .ifPresent(example -> {
                        name = messages.get("trial", "exampleName");
                        answers.fill(example.submission(), visitor.getLanguage());
                        date = example.asOf() == null ? "" : InputParser.of(example.asOf(), visitor.getLanguage());
                    });
        }
        return answers;
    }

    private AnswerForm fromDraft() {
        AnswerDraft draft = drafts.get(draftId);
        Map<String, String> fields = drafts.fields(draftId);
        name = draft.name();
        date = fields.getOrDefault("date", "");
        saved = true;
        return new AnswerForm(draft.methodology(), draft.profile()).fill(fields);
    }

    private void saveDraft(AnswerForm answers) {
        if (!visitor.has(Roles.ANALYST)) {
            return;
        }
        Map<String, String> fields = answers.fields();
        fields.put("date", date);
        try {
            drafts.save(draftId, answers.getMethodology(), answers.getProfile(), name, fields);
            saved = true;
        } catch (RuntimeException failure) {
            notSaved = Failures.summary(
                    Failures.refusal(failure).orElseThrow(() -> failure).faults());
        }
    }

    private ResultView score(AnswerForm answers) {
        ScoreRequest scored = scoreRequest(answers);
        ScorecardService service = catalog.scorecard(answers.getMethodology());
        ScoreResult traced = service.score(scored, true);
        Advice ways = traced.score() == null ? null : advise(answers.getMethodology(), scored);
        return ResultView.trial(traced, service.edition(traced.asOf()), scored.submission(), ways);
    }

    /** The limit on a stranger's heavy work withholds the advice, but never the score. */
    private @Nullable Advice advise(String methodology, ScoreRequest scored) {
        try {
            return advice.advise(methodology, choice.wishes().about(scored));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.TOO_FREQUENT) {
                throw refusal;
            }
            notices.show(refusal.faults());
            return null;
        }
    }

    private ScoreRequest scoreRequest(AnswerForm answers) {
        Refusal.ifAny(dateFaults);
        return new ScoreRequest(answers.getProfile(), answers.getAsOf(), answers.submission());
    }

    private Profile profile(String methodology, String id) {
        About about = catalog.scorecard(methodology).about();
        return about.profile(id)
                .orElseThrow(() -> new Refusal(Refusal.Kind.NOT_FOUND, List.of(about.unknownProfile("profile", id))));
    }

    private String parameter(String parameter) {
        return Objects.toString(request.getParameter(parameter), "");
    }
}
