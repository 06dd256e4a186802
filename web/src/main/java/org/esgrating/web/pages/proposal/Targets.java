package org.esgrating.web.pages.proposal;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.esgrating.access.Permissions;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingOptions;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.ProposalKind;
import org.esgrating.scoring.Refusal;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/**
 * Reads a proposal form's address. It has {@code entity}, {@code methodology} and {@code asOf} for a new action,
 * {@code replaces} for a correction, or {@code again} to rework a proposal; {@code kind} picks the form.
 */
@RequestScoped
public class Targets {

    @Inject
    EntityService entities;

    @Inject
    EvidenceService evidence;

    @Inject
    ProposalService proposals;

    @Inject
    RatingService ratings;

    @Inject
    Permissions permissions;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    public Target read() {
        Long again = query.id("again");
        if (again != null) {
            Proposal earlier = proposals.get(again).proposal();
            Entry.Correction correction = earlier.entry().correction();
            return correction == null
                    ? action(earlier.subject().id(), earlier.methodology(), earlier.entry())
                    : correction(correction.replaces(), earlier.entry());
        }
        Long replaces = query.id("replaces");
        return replaces == null
                ? action(parameters.whole("entity"), parameters.text("methodology"), null)
                : correction(replaces, null);
    }

    private Target action(long entityId, String methodology, @Nullable Entry model) {
        Entity entity = entity(entityId);
        LocalDate day = query.date("asOf");
        RatingOptions options = ratings.options(entityId, methodology, day);
        PublishedRating rating = options.rating();
        return new Target(
                entity,
                options.methodology(),
                kind(options.forms(), model),
                options.offers(),
                day,
                rating == null ? null : rating.state(),
                rating == null ? null : evidence.evidence(rating.actionId()).basis(),
                null,
                model);
    }

    private Target correction(long actionId, @Nullable Entry again) {
        Evidence wrong = evidence.evidence(actionId);
        PublishedAction action = wrong.action();
        Entity entity = entity(action.entityId());
        RatingOptions options = ratings.options(entity.id(), action.methodology(), action.date());
        Entry model = again == null ? wrong.entry() : again;
        return new Target(
                entity,
                options.methodology(),
                kind(options.forms(), model),
                options.forms(),
                model.date(),
                action.state(),
                wrong.basis(),
                action,
                model);
    }

    private Entity entity(long id) {
        Visitor.require(permissions.mayPropose(id));
        return entities.get(id);
    }

    private ProposalKind kind(List<ProposalKind> allowed, @Nullable Entry model) {
        ProposalKind kind = Objects.requireNonNullElse(
                query.choice("kind", ProposalKind.values()),
                model == null ? ProposalKind.RATE : ProposalKind.of(model.decision()));

        if (!allowed.contains(kind)) {
            throw new Refusal(Refusal.Kind.INVALID, List.of(Coded.unknown("kind", kind.id(), allowed)));
        }
        return kind;
    }
}
