package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.action.Subject;
import org.esgrating.register.action.TimelineEntry;
import org.esgrating.register.comparison.ComparisonService;
import org.esgrating.register.comparison.RatingComparison;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** Two assessments side by side: {@code /register/compare?before=&after=}, each an action's id. */
@Named
@RequestScoped
public class ComparePage {

    @Inject
    ComparisonService comparisons;

    @Inject
    EvidenceService evidence;

    @Inject
    RatingService ratings;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    private @Nullable Subject subject;
    private List<TimelineEntry> assessments = List.of();
    private @Nullable RatingComparison compared;

    public void prepare() {
        long before = parameters.whole("before");
        long after = parameters.whole("after");
        Evidence later = evidence.evidence(after);
        subject = later.subject();
        assessments = ratings.timeline(subject.id(), later.action().methodology()).stream()
                .filter(event -> event.action().edition() != null)
                .toList();
        notices.attempt(() -> compared = comparisons.compare(before, after));
    }

    public @Nullable Subject getSubject() {
        return subject;
    }

    public List<TimelineEntry> getAssessments() {
        return assessments;
    }

    public @Nullable RatingComparison getCompared() {
        return compared;
    }
}
