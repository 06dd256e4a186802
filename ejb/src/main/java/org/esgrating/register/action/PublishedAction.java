package org.esgrating.register.action;

import java.time.Instant;
import java.time.LocalDate;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * An action as every account may see it: no answers and no score.
 *
 * @param state the rating just after the action, on the action's date; null for an annulment
 * @param current the rating on the day of recording, once its approval is counted. It differs from {@code state} when
 *     the action is about the past, and is null if no rating is left
 * @param edition null unless the action scored answers
 * @param signatures null for an expiry, and for a caller who may not see the entity's proposals
 */
public record PublishedAction(
        long id,
        long entityId,
        String methodology,
        ActionType type,
        LocalDate date,
        @Nullable RatingState state,
        @Nullable RatingState current,
        @Nullable String reason,
        @Nullable Deviation deviation,
        @Nullable Correction correction,
        @Nullable String edition,
        Action.@Nullable Signatures signatures,
        Instant recordedAt,
        String hash) {

    /**
     * What a correction replaces, and why.
     *
     * @param correctedTo the type that it stands for; null if it annuls the action
     */
    public record Correction(long replaces, @Nullable ActionType correctedTo, Text reason) {

        private static final Text OVERTAKEN = new Text(
                "До истечения срока состоялось действие, внесённое в реестр позже.",
                "An action that was recorded later took effect before the term ran out.");

        static Correction of(long replaces, @Nullable ActionType correctedTo, @Nullable String reason) {
            return new Correction(replaces, correctedTo, reason == null ? OVERTAKEN : Text.same(reason));
        }
    }
}
