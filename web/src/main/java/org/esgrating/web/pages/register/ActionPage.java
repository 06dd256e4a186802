package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.esgrating.access.Permissions;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.action.TimelineEntry;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.report.PublicReportService;
import org.esgrating.register.report.RatingAdviceService;
import org.esgrating.register.report.RatingReportService;
import org.esgrating.web.pages.result.AdviceChoice;
import org.esgrating.web.pages.result.ResultView;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** A recorded action, with its evidence for those who may see it: {@code /register/action?id=&download=}, which is
 * {@code report} or {@code summary}. */
@Named
@RequestScoped
public class ActionPage {

    @Inject
    RatingService ratings;

    @Inject
    EntityService entities;

    @Inject
    EvidenceService evidenceService;

    @Inject
    RatingReportService reports;

    @Inject
    PublicReportService summaries;

    @Inject
    RatingAdviceService advice;

    @Inject
    AdviceChoice choice;

    @Inject
    Results results;

    @Inject
    Permissions permissions;

    @Inject
    RequestParameters parameters;

    @Inject
    Visitor visitor;

    private @Nullable TimelineEntry event;
    private @Nullable Entity entity;
    private @Nullable Evidence evidence;
    private @Nullable ResultView result;

    public void prepare() {
        long id = parameters.whole("id");
        if (parameters.text("download").equals("report")) {
            Replies.download(
                    "esg-rating-" + id + ".pdf", "application/pdf", reports.ofAction(id, visitor.getLanguage()));
            return;
        }
        if (parameters.text("download").equals("summary")) {
            Replies.download(
                    "esg-rating-" + id + "-public.pdf",
                    "application/pdf",
                    summaries.ofAction(id, visitor.getLanguage()));
            return;
        }
        PublishedAction action = ratings.action(id);
        entity = entities.get(action.entityId());
        event = ratings.timeline(action.entityId(), action.methodology()).stream()
                .filter(each -> each.action().id() == id)
                .findFirst()
                .orElseThrow();
        if (permissions.maySeeEvidence(action.entityId())) {
            evidence = evidenceService.evidence(id);
            result = evidence.basis() == null || action.state() == null
                    ? null
                    : results.view(evidenceService.result(id));
            if (result != null && result.result().score() != null) {
                result = result.withAdvice(advice.ofAction(id, choice.wishes()));
            }
        }
    }

    public @Nullable TimelineEntry getEvent() {
        return event;
    }

    public @Nullable Entity getEntity() {
        return entity;
    }

    public @Nullable Evidence getEvidence() {
        return evidence;
    }

    public @Nullable ResultView getResult() {
        return result;
    }
}
