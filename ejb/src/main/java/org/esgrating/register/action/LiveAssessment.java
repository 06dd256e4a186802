package org.esgrating.register.action;

import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.RatingState;

/** A rating that is active or suspended today, with the assessment that it rests on. */
public record LiveAssessment(Subject subject, RatingState state, long actionId, Assessment assessment) {}
