package org.esgrating.web.pages.dossier;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.register.dossier.Dossier;
import org.esgrating.register.dossier.DossierEdit;
import org.esgrating.register.dossier.DossierFile;
import org.esgrating.register.dossier.DossierFileService;
import org.esgrating.register.dossier.DossierKey;
import org.esgrating.register.dossier.DossierService;
import org.esgrating.register.dossier.DossierTableService;
import org.esgrating.register.dossier.Download;
import org.esgrating.register.dossier.RespondentQuestions;
import org.esgrating.register.dossier.Stage;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.scorecard.RequestedDocument;
import org.esgrating.table.template.Template;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.shell.Area;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/**
 * One dossier: {@code /dossiers/dossier?id=} for staff and {@code /respond?token=} for the respondent. Both take
 * {@code tab}, and {@code file} or {@code template} for a download. Nothing is kept in the session.
 */
@Named
@RequestScoped
public class DossierPage {
    @Inject
    DossierService dossiers;

    @Inject
    DossierFileService files;

    @Inject
    DossierTableService tables;

    @Inject
    RequestParameters parameters;

    @Inject
    HttpServletRequest request;

    @Inject
    Visitor visitor;

    private @Nullable DossierKey key;
    private @Nullable Dossier dossier;
    private @Nullable Questionnaire questionnaire;
    private @Nullable DossierForm form;
    private @Nullable Boolean dead;
    private @Nullable Set<String> respondents;

    /** Runs before the page or its live panel is drawn. */
    public void prepare() {
        if (isDead() && !parameters.pressed("digests")) {
            FacesContext.getCurrentInstance().getExternalContext().setResponseStatus(HttpServletResponse.SC_GONE);
        } else if (parameters.pressed("digests")) {
            saveAnswers();
        } else if (parameters.optional("download") != null) {
            download();
        } else {
            getDossier();
        }
    }

    public boolean isRespondent() {
        return visitor.getArea() == Area.RESPOND;
    }

    /** Whether the invitation is unknown, has expired or was revoked. */
    public boolean isDead() {
        if (dead == null) {
            try {
                getKey();
                dead = false;
            } catch (Refusal refusal) {
                if (refusal.kind() != Refusal.Kind.UNAUTHENTICATED) {
                    throw refusal;
                }
                dead = true;
            }
        }
        return dead;
    }

    public DossierKey getKey() {
        if (key == null) {
            key = isRespondent() ? dossiers.keyOf(parameters.text("token")) : DossierKey.of(parameters.whole("id"));
        }
        return key;
    }

    public Dossier getDossier() {
        if (dossier == null) {
            dossier = dossiers.get(getKey());
        }
        return dossier;
    }

    /** The page's address, ready for more parameters. */
    public String getAddress() {
        return getKey().link();
    }

    public List<String> getTabs() {
        Dossier shown = getDossier();
        return Stream.of("answers", "documents", "review", "respondent", "propose")
                .filter(tab -> switch (tab) {
                    case "answers" -> shown.allows("edit");
                    case "respondent" -> !isRespondent();
                    case "propose" -> shown.allows("propose");
                    default -> true;
                })
                .toList();
    }

    public String getTab() {
        if (isDead()) {
            return "";
        }
        String asked = parameters.text("tab");
        boolean toReview = !getDossier().allows("edit") || getDossier().row().stage() == Stage.SUBMITTED;
        return getTabs().contains(asked) ? asked : toReview ? "review" : "answers";
    }

    public DossierForm getForm() {
        if (form == null) {
            form = new DossierForm(getDossier(), isRespondent() ? openToRespondent() : null, visitor.getLanguage());
        }
        return form;
    }

    /** With only the questions that the visitor may see. */
    public Questionnaire getQuestionnaire() {
        if (questionnaire == null) {
            questionnaire = dossiers.questionnaire(getKey());
        }
        return questionnaire;
    }

    public List<Question> getQuestions() {
        return getQuestionnaire().sections().stream()
                .flatMap(section -> questionsOf(section).stream())
                .toList();
    }

    /** Those of a section that there is something to say about. */
    public List<Question> reviewed(Section section) {
        Dossier shown = getDossier();
        return questionsOf(section).stream()
                .filter(question -> question.presence() != Presence.OPTIONAL
                        || shown.authorship().containsKey(question.id())
                        || shown.returned().containsKey(question.id()))
                .filter(question -> shown.authorship().containsKey(question.id())
                        || !section.id().equals(Section.grading(List.of()).id()))
                .toList();
    }

    public boolean isRespondents(String question) {
        if (respondents == null) {
            respondents = RespondentQuestions.of(getQuestionnaire());
        }
        return respondents.contains(question);
    }

    public List<DossierFile> filesOf(String question) {
        return getDossier().files().stream()
                .filter(file -> question.equals(file.question()))
                .toList();
    }

    public boolean hasDocument(String document) {
        return getDossier().files().stream().anyMatch(file -> document.equals(file.document()));
    }

    /** What a file supports; null if it does not say. */
    public @Nullable Text subjectOf(DossierFile file) {
        return Stream.concat(
                        getQuestions().stream()
                                .filter(each -> each.id().equals(file.question()))
                                .map(Question::label),
                        getDossier().documents().stream()
                                .filter(each -> each.id().equals(file.document()))
                                .map(RequestedDocument::label))
                .findFirst()
                .orElse(null);
    }

    /** Shows the dossier as a change has left it. */
    void reload() {
        dossier = null;
        form = null;
    }

    private void saveAnswers() {
        if (!getDossier().allows("edit")) {
            // It was closed under the open page. The service says why.
            dossiers.edit(getKey(), DossierEdit.confirming(List.of()));
        }
        getForm().getAnswers().read(request.getParameterMap());
        getForm().save(parameters.text("digests"), edit -> dossiers.edit(getKey(), edit));
        if (parameters.pressed("next") && getForm().getUnsaved() == 0) {
            Replies.redirect(getAddress() + "&tab=" + (isRespondent() ? "documents" : "propose"));
        }
    }

    private void download() {
        if (parameters.text("download").equals("template")) {
            Template template = tables.template(getKey());
            Replies.download(
                    template.name() + ".xlsx",
                    TableFormat.XLSX.mediaType(),
                    out -> template.write(out, visitor.getLanguage()));
        } else {
            Download file = files.download(getKey(), parameters.whole("download"));
            Replies.download(file.name(), "application/octet-stream", file.content());
        }
    }

    private Set<String> openToRespondent() {
        return getDossier().row().submittedAt() == null
                ? RespondentQuestions.of(getQuestionnaire())
                : getDossier().returned().keySet();
    }

    private static List<Question> questionsOf(Section section) {
        return section.groups().stream()
                .flatMap(group -> group.questions().stream())
                .toList();
    }
}
