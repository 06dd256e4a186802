package org.esgrating.web.pages.committee;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.register.complaint.Complaint;
import org.esgrating.register.complaint.RespondentComplaintService;
import org.esgrating.register.dossier.DossierKey;
import org.esgrating.register.notice.NewObjection;
import org.esgrating.register.notice.RespondentNotice;
import org.esgrating.register.notice.RespondentNoticeService;
import org.esgrating.scoring.question.Question;
import org.esgrating.web.pages.dossier.DossierPage;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The notice and the complaints on the respondent's page: {@code /respond?token=}. */
@Named
@RequestScoped
public class RespondentNoticePanel {

    @Inject
    DossierPage page;

    @Inject
    RespondentNoticeService service;

    @Inject
    RespondentComplaintService complaintService;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private @Nullable RespondentNotice shown;
    private List<Complaint> complaints = List.of();

    public void prepare() {
        if (page.isDead()) {
            return;
        }
        DossierKey key = page.getKey();
        if (parameters.pressed("object")) {
            NewObjection sent = new NewObjection(parameters.optional("question"), parameters.text("text"));
            write("objected", () -> service.object(key, sent));
        } else if (parameters.pressed("endNotice")) {
            write("ended", () -> service.end(key));
        } else if (parameters.pressed("complain")) {
            write("filed", () -> complaintService.file(key, parameters.text("complaintText")));
        }
        shown = service.find(key).orElse(null);
        complaints = complaintService.list(key);
    }

    public @Nullable RespondentNotice getShown() {
        return shown;
    }

    /** What an objection can be about. */
    public List<Question> getQuestions() {
        return shown == null
                ? List.of()
                : shown.answers().stream()
                        .map(RespondentNotice.NoticedAnswer::asked)
                        .toList();
    }

    public List<Complaint> getComplaints() {
        return complaints;
    }

    private void write(String done, Runnable call) {
        if (notices.attempt(call)) {
            notices.done(messages.get("notice", done));
            Replies.redirect(page.getAddress());
        }
    }
}
