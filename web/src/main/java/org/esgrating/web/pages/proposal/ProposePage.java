package org.esgrating.web.pages.proposal;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.esgrating.register.dossier.DossierKey;
import org.esgrating.register.draft.AnswerDraft;
import org.esgrating.register.draft.DraftService;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.register.rating.Outlook;
import org.esgrating.register.rating.ProposalKind;
import org.esgrating.register.rating.StandingIncident;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.web.pages.form.AnswerForm;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/**
 * Proposes an action at {@code /register/propose}; {@link Targets} says for what. A questionnaire takes
 * {@code profile}, and {@code start}: {@code blank} or a draft to copy. It is itself saved as the draft {@code draft}.
 */
@Named
@RequestScoped
public class ProposePage {

    @Inject
    Targets targets;

    @Inject
    ProposalService proposals;

    @Inject
    DraftService drafts;

    @Inject
    FormIncidents incidents;

    @Inject
    TypedForm form;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Visitor visitor;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private @Nullable Target target;
    private @Nullable AnswerForm answers;
    private @Nullable String draftId;
    private List<AnswerDraft> ownDrafts = List.of();
    private boolean saved;
    private @Nullable Text notSaved;

    /** Runs before the page or its live panel is drawn. */
    public void prepare() {
        String dossier = form.isPosted() ? null : dossierAddress();
        if (dossier != null) {
            Replies.redirect(dossier);
            return;
        }
        if (getTarget().kind().takesQuestionnaire()) {
            ownDrafts = drafts.list().stream().filter(this::fits).toList();
        }
        if (!form.isPosted()) {
            fill();
        }
        AnswerForm questionnaire = getAnswers();
        if (questionnaire != null) {
            questionnaire.setAsOf(form.date("date"));
            if (getTarget().kind().takesQuestionnaire()
                    && parameters.text("edited").equals("true")) {
                saveDraft(questionnaire);
            }
        }
    }

    public void submit() {
        AnswerForm questionnaire = getAnswers();
        if (questionnaire == null) {
            notices.attempt(this::propose);
        } else {
            questionnaire.setAsOf(form.date("date"));
            questionnaire.attempt(this::propose);
        }
    }

    public Target getTarget() {
        if (target == null) {
            target = targets.read();
        }
        return target;
    }

    /** Null unless this kind of form has questions. */
    public @Nullable AnswerForm getAnswers() {
        Target about = getTarget();
        if (answers == null && about.kind().takesQuestionnaire()) {
            answers = new AnswerForm(about.methodology().id(), profile());
        } else if (answers == null && about.kind() == ProposalKind.TRIGGER) {
            Assessment last = about.basis();
            answers = last == null
                    ? new AnswerForm(about.methodology().id(), profile())
                    : new AnswerForm(about.methodology().id(), last.profile())
                            .asReport(sent -> incidents.preview(about, last, sent));
        }
        return answers;
    }

    /** Where the form posts to, and where its draft opens again. */
    public String getAddress() {
        AnswerForm questionnaire = getAnswers();
        return questionnaire == null
                ? query.getAddress()
                : query.without("profile,draft,lang") + "profile=" + questionnaire.getProfile() + "&draft=" + draftId();
    }

    /** The analyst's drafts that the questionnaire could start from. */
    public List<AnswerDraft> getDrafts() {
        return ownDrafts;
    }

    public List<StandingIncident> getIncidents() {
        return incidents.standing(getTarget());
    }

    public List<Outlook> getOutlooks() {
        return List.of(Outlook.values());
    }

    public List<Ground> getGrounds() {
        return Ground.openTo(getTarget().entity().kind().id());
    }

    public boolean isSaved() {
        return saved;
    }

    public @Nullable Text getNotSaved() {
        return notSaved;
    }

    /** A new assessment is made in a dossier. This form keeps corrections, stored drafts and proposals that had none. */
    private @Nullable String dossierAddress() {
        Target about = getTarget();
        if (!about.kind().takesQuestionnaire() || about.replaces() != null || parameters.optional("draft") != null) {
            return null;
        }
        Entry model = about.model();
        if (model == null) {
            return "/dossiers/new?" + query.without("kind,asOf").split("\\?", 2)[1];
        }
        return Optional.ofNullable(model.decision())
                .map(Decision::dossier)
                .map(seal -> DossierKey.of(seal.id()).link())
                .orElse(null);
    }

    private void propose() {
        ProposalRequest request = ActionFields.read(form, getTarget(), getAnswers());
        long id;
        try {
            id = form.write(key -> proposals.propose(request, key)).proposal().id();
        } catch (Refusal refusal) {
            throw getTarget().replaces() == null ? refusal : ActionFields.ofCorrection(refusal);
        }
        if (getTarget().kind().takesQuestionnaire()) {
            drafts.discard(draftId());
        }
        notices.done(messages.get("proposal", "sent"));
        Replies.redirect("/committee/proposal?id=" + id);
    }

    private void fill() {
        Target about = getTarget();
        ActionFields.fill(form, about);
        AnswerForm questionnaire = getAnswers();
        if (questionnaire == null) {
            return;
        }
        Assessment last = about.start();
        String start = parameters.text("start");
        saved = ownDrafts.stream().anyMatch(draft -> draft.id().equals(draftId()));
        if (saved) {
            Map<String, String> kept = drafts.fields(draftId());
            questionnaire.fill(kept);
            form.getFields().putAll(kept);
        } else if (about.kind() == ProposalKind.TRIGGER) {
            Optional.ofNullable(about.model())
                    .map(Entry::decision)
                    .filter(decision -> ProposalKind.of(decision) == ProposalKind.TRIGGER)
                    .ifPresent(report -> {
                        questionnaire.fill(requireNonNull(report.submission()), visitor.getLanguage());
                        Optional.ofNullable(report.reason()).ifPresent(questionnaire::setReportReason);
                    });
        } else if (start.isEmpty() && last != null) {
            questionnaire.fill(last.submission(), visitor.getLanguage());
        } else if (!start.isEmpty() && !start.equals("blank")) {
            questionnaire.fill(drafts.fields(start));
        }
    }

    private void saveDraft(AnswerForm questionnaire) {
        Map<String, String> fields = questionnaire.fields();
        form.getFields().forEach((name, typed) -> fields.put(name, Objects.toString(typed, "")));
        try {
            drafts.save(
                    draftId(),
                    questionnaire.getMethodology(),
                    questionnaire.getProfile(),
                    getTarget().entity().name(),
                    fields);
            saved = true;
        } catch (RuntimeException failure) {
            notSaved = Failures.summary(
                    Failures.refusal(failure).orElseThrow(() -> failure).faults());
        }
    }

    private boolean fits(AnswerDraft draft) {
        return draft.methodology().equals(getTarget().methodology().id())
                && getTarget().profiles().stream()
                        .anyMatch(profile -> profile.id().equals(draft.profile()));
    }

    private String profile() {
        List<String> fitting = getTarget().profiles().stream().map(Profile::id).toList();
        Assessment last = getTarget().start();
        String usual = last != null && fitting.contains(last.profile()) ? last.profile() : fitting.get(0);
        String profile = Objects.requireNonNullElse(parameters.optional("profile"), usual);
        if (!fitting.contains(profile)) {
            throw new Refusal(
                    Refusal.Kind.INVALID, List.of(LifecycleFaults.unknownOption("profile", profile, fitting)));
        }
        return profile;
    }

    private String draftId() {
        if (draftId == null) {
            draftId = parameters.text("draft").matches("[0-9a-f-]{36}")
                    ? parameters.text("draft")
                    : UUID.randomUUID().toString();
        }
        return draftId;
    }
}
