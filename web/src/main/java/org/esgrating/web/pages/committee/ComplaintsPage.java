package org.esgrating.web.pages.committee;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.function.Function;
import org.esgrating.register.complaint.Complaint;
import org.esgrating.register.complaint.ComplaintService;
import org.esgrating.register.complaint.NewComplaint;
import org.esgrating.register.proposal.Slice;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;
import org.jspecify.annotations.Nullable;

/** Complaints, with the forms that file and answer one: {@code /register/complaints?action=}. Readers come here too. */
@Named
@RequestScoped
public class ComplaintsPage {

    private static final int PAGE_SIZE = 50;

    @Inject
    ComplaintService service;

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

    private Slice<Complaint> complaints = Slice.empty();

    public void prepare() {
        if (parameters.pressed("file")) {
            NewComplaint sent =
                    new NewComplaint(getAction(), parameters.optional("complainant"), parameters.text("text"));
            write("filed", key -> service.file(sent, key));
        } else if (parameters.pressed("uphold") || parameters.pressed("dismiss")) {
            boolean upheld = parameters.pressed("uphold");
            write(
                    "answered",
                    key -> service.answer(parameters.whole("complaint"), upheld, parameters.text("answer"), key));
        }
        complaints = service.list(getAction(), null, parameters.offset(), PAGE_SIZE);
    }

    public @Nullable Long getAction() {
        return query.id("action");
    }

    public Slice<Complaint> getComplaints() {
        return complaints;
    }

    public int getPageSize() {
        return PAGE_SIZE;
    }

    /** For the work list. */
    public long getWaiting() {
        return service.list(null, false, 0, 1).total();
    }

    private void write(String done, Function<String, Complaint> call) {
        if (notices.attempt(() -> form.write(call))) {
            notices.done(messages.get("notice", done));
            Replies.redirect(query.getAddress());
        }
    }
}
