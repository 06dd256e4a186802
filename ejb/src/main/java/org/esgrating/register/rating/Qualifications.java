package org.esgrating.register.rating;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

/** What must be read beside a grade. A proposal, a published action and a rating all carry it. */
public record Qualifications(
        @Doc("How much of the questionnaire behind the grade was answered; null for an annulment.") @Nullable
        Coverage coverage,

        @Doc("The incidents that stand, in the order of reporting. The worst sets the grade.")
        List<StandingIncident> incidents,

        @Doc(
                "What else qualifies the grade. The codes are incomplete, assumption, before-methodology, incident-dropped, incident-overlooked, incident-lapsed and unreadable; more may come.")
        List<Warning> warnings) {
    public static final Qualifications NONE = new Qualifications(null, List.of(), List.of());

    public static final String ASSUMPTION = "assumption";
    public static final String BEFORE_METHODOLOGY = "before-methodology";
    public static final String INCIDENT_DROPPED = "incident-dropped";
    public static final String INCIDENT_OVERLOOKED = "incident-overlooked";
    public static final String INCIDENT_LAPSED = "incident-lapsed";

    /** The incidents and then the warnings, a sentence each. Empty for a grade that stands plain. */
    public List<Text> notes() {
        Text standing = new Text("Учитываемое событие: ", "Standing incident: ");
        return Stream.concat(
                        incidents.stream().map(incident -> standing.then(incident.describe())),
                        warnings.stream().map(Warning::message))
                .toList();
    }

    /** Whether a standing incident gives a worse grade than the one that is recorded. */
    public boolean overstated() {
        return warnings.stream().anyMatch(warning -> warning.code().equals(INCIDENT_OVERLOOKED));
    }
}
