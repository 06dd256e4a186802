package org.esgrating.web.pages.dossier;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingOptions;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.dossier.DossierEdit;
import org.esgrating.register.dossier.DossierFileService;
import org.esgrating.register.dossier.DossierKey;
import org.esgrating.register.dossier.DossierProposal;
import org.esgrating.register.dossier.DossierProposalService;
import org.esgrating.register.dossier.DossierRow;
import org.esgrating.register.dossier.DossierService;
import org.esgrating.register.dossier.DossierTableService;
import org.esgrating.register.dossier.FilledDossier;
import org.esgrating.register.dossier.InvitationService;
import org.esgrating.register.dossier.NewFile;
import org.esgrating.register.dossier.NewInvitation;
import org.esgrating.register.dossier.ReceivedFile;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Outlook;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;
import org.jspecify.annotations.Nullable;

/** What the plain forms of a dossier's page do. Each is known by the name of its button. */
@Named
@RequestScoped
public class DossierSteps {
    private static final String RETURN = "return:";

    @Inject
    DossierPage page;

    @Inject
    DossierService dossiers;

    @Inject
    DossierFileService files;

    @Inject
    DossierTableService tables;

    @Inject
    InvitationService invitations;

    @Inject
    DossierProposalService proposals;

    @Inject
    RatingService ratings;

    @Inject
    PostedFile posted;

    @Inject
    TypedForm typed;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    HttpServletRequest request;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private @Nullable String link;
    private @Nullable RatingOptions options;
    private @Nullable FilledDossier filled;

    public void prepare() {
        Map<String, Runnable> steps = Map.of(
                "attach", this::attach,
                "remove", this::remove,
                "fill", this::fill,
                "review", this::review,
                "send", this::submit,
                "invite", this::invite,
                "revoke", this::revoke,
                "propose", this::propose,
                "discard", this::discard);
        if (!page.isDead()) {
            steps.keySet().stream()
                    .filter(parameters::pressed)
                    .findFirst()
                    .map(steps::get)
                    .ifPresent(notices::attempt);
        }
        if (!FacesContext.getCurrentInstance().getResponseComplete()) {
            page.prepare();
        }
    }

    /** The link of the invitation that has just been made. */
    public @Nullable String getLink() {
        return link;
    }

    public @Nullable FilledDossier getFilled() {
        return filled;
    }

    public List<Outlook> getOutlooks() {
        return List.of(Outlook.values());
    }

    /** The rating that a proposal would change; null if there is none. */
    public @Nullable PublishedRating getRating() {
        DossierRow row = page.getDossier().row();
        if (options == null) {
            options = ratings.options(row.entityId(), row.methodology(), null);
        }
        return options.rating();
    }

    /** An assessment that names no outlook removes it, so the present one is offered. */
    public String getOutlook() {
        return Optional.ofNullable(parameters.optional("outlook"))
                .or(() -> Optional.ofNullable(getRating())
                        .map(rating -> Coded.idOf(rating.state().outlook())))
                .orElse("none");
    }

    private void attach() {
        String[] about = parameters.text("about").split(":", 2);
        NewFile file = new NewFile(
                posted.name(),
                about.length == 2 && about[0].equals("question") ? about[1] : null,
                about.length == 2 && about[0].equals("document") ? about[1] : null);
        try (ReceivedFile content = posted.receive()) {
            files.attach(page.getKey(), file, content);
        }
        done("attached", "documents");
    }

    private void remove() {
        files.remove(page.getKey(), parameters.whole("remove"));
        done("removed", "documents");
    }

    private void fill() {
        try (ReceivedFile content = posted.receive()) {
            filled = tables.fill(page.getKey(), content, ReadOptions.NONE);
        }
        page.reload();
    }

    private void review() {
        Map<String, String> requests = new LinkedHashMap<>();
        request.getParameterMap().keySet().stream()
                .filter(name -> name.startsWith(RETURN) && parameters.optional(name) != null)
                .forEach(name -> requests.put(name.substring(RETURN.length()), parameters.text(name)));
        dossiers.edit(
                page.getKey(),
                DossierEdit.confirming(List.of(request.getParameterMap().getOrDefault("accept", new String[0]))));
        page.reload();
        if (!requests.isEmpty()) {
            dossiers.sendBack(page.getKey(), requests);
        }
        done(requests.isEmpty() ? "reviewed" : "sentBack", "review");
    }

    private void submit() {
        dossiers.submit(page.getKey());
        done("submitted", "review");
    }

    private void invite() {
        int days = (int) Math.min(parameters.whole("days"), Integer.MAX_VALUE);
        NewInvitation invitation = new NewInvitation(parameters.optional("name"), parameters.optional("email"), days);
        String token = typed.write(once -> invitations.invite(page.getKey(), invitation, once))
                .token();
        if (token == null) {
            Replies.redirect(page.getAddress() + "&tab=respondent");
        } else {
            link = URI.create(request.getRequestURL().toString())
                    .resolve(new DossierKey(page.getKey().id(), token).link())
                    .toString();
            page.reload();
        }
    }

    private void revoke() {
        invitations.revoke(page.getKey(), parameters.whole("revoke"));
        done("revoked", "respondent");
    }

    private void propose() {
        DossierProposal proposal = new DossierProposal(
                query.date("date"),
                parameters.optional("outlook"),
                text("reason"),
                text("deviation"),
                text("deviationReason"));
        long id = typed.write(once -> proposals.propose(page.getKey(), proposal, once))
                .proposal()
                .id();
        notices.done(messages.get("proposal", "sent"));
        Replies.redirect("/committee/proposal?id=" + id);
    }

    private void discard() {
        dossiers.discard(page.getKey());
        done("discarded", "review");
    }

    private @Nullable String text(String name) {
        return parameters.optional(name) == null ? null : parameters.text(name).replace("\r\n", "\n");
    }

    private void done(String message, String tab) {
        notices.done(messages.get("dossier", message));
        Replies.redirect(page.getAddress() + "&tab=" + tab);
    }
}
