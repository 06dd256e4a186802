package org.esgrating.web.pages.trial;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.draft.AnswerDraft;
import org.esgrating.register.draft.DraftService;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.Visitor;

/** The methodologies and profiles to pick from, and the analyst's drafts. */
@Named
@RequestScoped
public class HomePage {

    /** A draft, with what it is a draft of. */
    public record DraftRow(AnswerDraft draft, Text methodology, Text profile) {}

    @Inject
    Catalog catalog;

    @Inject
    DraftService draftService;

    @Inject
    Visitor visitor;

    @Inject
    Notices notices;

    @Inject
    HttpServletRequest request;

    private List<DraftRow> drafts = List.of();

    public void prepare() {
        if (!visitor.has(Roles.ANALYST)) {
            return;
        }
        String discarded = request.getParameter("discard");
        if (discarded != null
                && request.getMethod().equals("POST")
                && notices.attempt(() -> draftService.discard(discarded))) {
            Replies.redirect("/");
        } else {
            notices.attempt(
                    () -> drafts = draftService.list().stream().map(this::row).toList());
        }
    }

    public List<DraftRow> getDrafts() {
        return drafts;
    }

    public List<About> getScorecards() {
        return ofKind(About.Kind.SCORECARD);
    }

    public List<About> getRankings() {
        return ofKind(About.Kind.RANKING);
    }

    public boolean hasExample(About methodology, Profile profile) {
        return Examples.has(methodology, profile);
    }

    private List<About> ofKind(About.Kind kind) {
        return catalog.list().stream().filter(about -> about.kind() == kind).toList();
    }

    private DraftRow row(AnswerDraft draft) {
        About about = catalog.service(draft.methodology()).about();
        return new DraftRow(
                draft,
                about.name(),
                about.profile(draft.profile()).map(Profile::label).orElse(Text.same(draft.profile())));
    }
}
