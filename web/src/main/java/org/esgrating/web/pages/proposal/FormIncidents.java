package org.esgrating.web.pages.proposal;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.IncidentService;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Incidents;
import org.esgrating.register.rating.StandingIncident;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Scorecard;
import org.esgrating.time.BusinessClock;
import org.esgrating.web.pages.shell.TypedForm;
import org.jspecify.annotations.Nullable;

/** The incidents that a proposal form finds, on the date that is typed into it. */
@RequestScoped
public class FormIncidents {
    @Inject
    IncidentService service;

    @Inject
    Catalog catalog;

    @Inject
    TypedForm form;

    @Inject
    BusinessClock clock;

    private @Nullable Incidents incidents;

    public List<StandingIncident> standing(Target target) {
        Assessment last = target.basis();
        return last == null ? List.of() : of(target).standing(scorecard(target, last), day(target));
    }

    /** What is scored if these answers are sent as a report. */
    public Submission preview(Target target, Assessment last, Submission sent) {
        return of(target).preview(last, sent, ActionFields.incident(form), scorecard(target, last), day(target));
    }

    private Incidents of(Target target) {
        if (incidents == null) {
            PublishedAction replaced = target.replaces();
            incidents = service.before(
                    target.entity().id(), target.methodology().id(), replaced == null ? null : replaced.id());
        }
        return incidents;
    }

    private Scorecard scorecard(Target target, Assessment last) {
        return catalog.scorecard(target.methodology().id()).edition(day(target)).scorecard(last.profile());
    }

    private LocalDate day(Target target) {
        return Optional.ofNullable(form.date("date"))
                .or(() -> Optional.ofNullable(target.replaces()).map(PublishedAction::date))
                .orElseGet(clock::today);
    }
}
