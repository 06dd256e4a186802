package org.esgrating.web.pages.dossier;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.RatingOptions;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.dossier.DossierService;
import org.esgrating.register.dossier.DossierSummary;
import org.esgrating.register.dossier.NewDossier;
import org.esgrating.register.dossier.Stage;
import org.esgrating.register.draft.AnswerDraft;
import org.esgrating.register.draft.DraftService;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.web.pages.form.AnswerForm;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.TypedForm;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/**
 * Starts a dossier, at {@code /dossiers/new?entity=&methodology=}. It also takes {@code profile}, and {@code start}:
 * a draft to copy, which then stands in for both the methodology and the profile. With no entity it looks for one.
 */
@Named
@RequestScoped
public class NewDossierPage {
    private static final int MOST_LISTED = 20;

    @Inject
    DossierService dossiers;

    @Inject
    DraftService drafts;

    @Inject
    EntityService entities;

    @Inject
    RatingService ratings;

    @Inject
    Catalog catalog;

    @Inject
    TypedForm typed;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Visitor visitor;

    @Inject
    Notices notices;

    private @Nullable Entity entity;
    private @Nullable RatingOptions options;
    private List<Entity> found = List.of();
    private List<DossierSummary> inWork = List.of();
    private List<Profile> profiles = List.of();
    private List<AnswerDraft> ownDrafts = List.of();

    public void prepare() {
        Visitor.require(visitor.has(Roles.ANALYST));
        String start = parameters.optional("start");
        String methodology = start == null
                ? parameters.optional("methodology")
                : drafts.get(start).methodology();
        Long entityId = query.id("entity");
        if (entityId == null || methodology == null) {
            notices.attempt(() -> found = search(entityId));
            return;
        }
        Visitor.require(visitor.getPermissions().mayPropose(entityId));
        entity = entities.get(entityId);
        options = ratings.options(entityId, methodology, null);
        profiles = options.methodology().profilesFor(entity.kind().id());
        List<String> fitting = profiles.stream().map(Profile::id).toList();
        String profile = parameters.optional("profile");
        if (profile != null && !fitting.contains(profile)) {
            Refusal.ifAny(List.of(LifecycleFaults.unknownOption("profile", profile, fitting)));
        }
        ownDrafts = drafts.list().stream()
                .filter(draft -> draft.methodology().equals(methodology) && fitting.contains(draft.profile()))
                .toList();
        inWork = dossiers.list(entityId, methodology, null, 0, MOST_LISTED).items().stream()
                .filter(each -> each.row().stage().isInWork() || each.row().stage() == Stage.PROPOSED)
                .toList();
        if (parameters.pressed("create")) {
            notices.attempt(() -> create(entityId, methodology, profile));
        }
    }

    public @Nullable Entity getEntity() {
        return entity;
    }

    public @Nullable RatingOptions getOptions() {
        return options;
    }

    public List<Entity> getFound() {
        return found;
    }

    public List<DossierSummary> getInWork() {
        return inWork;
    }

    public List<Profile> getProfiles() {
        return profiles;
    }

    public List<AnswerDraft> getDrafts() {
        return ownDrafts;
    }

    /** The methodologies that have a profile for the entity, or only that of the draft to copy. */
    public List<About> methodologiesFor(Entity candidate) {
        String start = parameters.optional("start");
        String only = start == null ? null : drafts.get(start).methodology();
        return catalog.list().stream()
                .filter(about -> about.kind() == About.Kind.SCORECARD
                        && (only == null || about.id().equals(only)))
                .filter(about -> !about.profilesFor(candidate.kind().id()).isEmpty()
                        && visitor.getPermissions().mayPropose(candidate.id()))
                .toList();
    }

    private List<Entity> search(@Nullable Long entityId) {
        return entityId != null
                ? List.of(entities.get(entityId))
                : entities.search(EntitySearch.of(parameters.optional("q")), 0, MOST_LISTED)
                        .items();
    }

    private void create(long entityId, String methodology, @Nullable String profile) {
        String from = parameters.text("from");
        NewDossier request = switch (from) {
            case "blank" -> NewDossier.blank(entityId, methodology, profile);
            case "last" -> new NewDossier(entityId, methodology, profile, true, Submission.of(Map.of()));
            default -> {
                AnswerDraft draft = drafts.get(from);
                Submission answers = new AnswerForm(draft.methodology(), draft.profile())
                        .fill(drafts.fields(from))
                        .submission();
                yield new NewDossier(entityId, draft.methodology(), draft.profile(), false, answers);
            }
        };
        Replies.redirect("/dossiers/dossier?id="
                + typed.write(once -> dossiers.create(request, once)).id());
    }
}
