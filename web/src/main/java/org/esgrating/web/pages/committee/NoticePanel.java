package org.esgrating.web.pages.committee;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.function.Function;
import org.esgrating.register.notice.NewObjection;
import org.esgrating.register.notice.NoticeService;
import org.esgrating.register.notice.ProposalNotice;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.rating.Assessment;
import org.esgrating.scoring.question.Question;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.register.Results;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;
import org.jspecify.annotations.Nullable;

/** The notice and the objections on a proposal's page, with the analyst's forms. */
@Named
@RequestScoped
public class NoticePanel {

    @Inject
    NoticeService service;

    @Inject
    ProposalPage page;

    @Inject
    Results results;

    @Inject
    TypedForm form;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private @Nullable ProposalNotice shown;

    public void prepare() {
        long id = parameters.whole("id");
        if (parameters.pressed("give")) {
            write("given", key -> service.give(id, parameters.text("delivery"), key));
        } else if (parameters.pressed("object")) {
            NewObjection sent = new NewObjection(parameters.optional("question"), parameters.text("text"));
            write("entered", key -> service.enter(id, sent, key));
        } else if (parameters.pressed("replyTo")) {
            write("replied", key -> service.reply(id, parameters.whole("replyTo"), parameters.text("reply"), key));
        }
        shown = service.get(id);
    }

    public @Nullable ProposalNotice getShown() {
        return shown;
    }

    /** What an objection can be about. */
    public List<Question> getQuestions() {
        ProposalDetails details = page.getDetails();
        Assessment assessment = details.assessment();
        return assessment == null
                ? List.of()
                : results.questionnaire(details.proposal().methodology(), assessment)
                        .questions();
    }

    private void write(String done, Function<String, ?> call) {
        if (notices.attempt(() -> form.write(call))) {
            notices.done(messages.get("notice", done));
            Replies.redirect(query.getAddress());
        }
    }
}
