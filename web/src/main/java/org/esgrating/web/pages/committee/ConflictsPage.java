package org.esgrating.web.pages.committee;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.function.Function;
import org.esgrating.register.approval.Conflict;
import org.esgrating.register.approval.ConflictService;
import org.esgrating.register.proposal.Slice;
import org.esgrating.web.pages.register.EntityFinder;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;

/** The declared conflicts of interest, and the forms that declare and lift one: {@code /committee/conflicts}. */
@Named
@RequestScoped
public class ConflictsPage {

    private static final int PAGE_SIZE = 50;

    @Inject
    ConflictService service;

    @Inject
    EntityFinder finder;

    @Inject
    TypedForm form;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private Slice<Conflict> conflicts = Slice.empty();

    public void prepare() {
        if (!form.isPosted()) {
            form.put("entity", parameters.optional("entity"));
        } else if (parameters.pressed("lift")) {
            write("lifted", key -> service.lift(parameters.whole("lift"), parameters.text("lifting"), key));
        }
        conflicts = service.list(parameters.offset(), PAGE_SIZE);
    }

    public void declare() {
        String entity = form.text("entity");
        write(
                "declared",
                key -> service.declare(
                        entity == null ? null : finder.find("entity", entity), form.text("reason"), key));
    }

    public Slice<Conflict> getConflicts() {
        return conflicts;
    }

    public int getPageSize() {
        return PAGE_SIZE;
    }

    private void write(String done, Function<String, Conflict> call) {
        if (notices.attempt(() -> form.write(call))) {
            notices.done(messages.get("voting", done));
            Replies.redirect("/committee/conflicts");
        }
    }
}
