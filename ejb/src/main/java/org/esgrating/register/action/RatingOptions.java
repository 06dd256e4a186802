package org.esgrating.register.action;

import java.util.List;
import org.esgrating.register.rating.ProposalKind;
import org.esgrating.scoring.scorecard.About;
import org.jspecify.annotations.Nullable;

/**
 * Where an entity stands under one methodology on a day, and what could be proposed.
 *
 * @param rating null if it had none on the day
 * @param forms every form that the methodology has for the entity, whatever its rating's state
 * @param offers those of them that the caller could send for that day
 */
public record RatingOptions(
        About methodology, @Nullable PublishedRating rating, List<ProposalKind> forms, List<ProposalKind> offers) {}
