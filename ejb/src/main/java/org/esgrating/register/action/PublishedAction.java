package org.esgrating.register.action;

import java.time.Instant;
import java.time.LocalDate;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.ActionType;
import org.esgrating.register.rating.Deviation;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

@SchemaName("RatingAction")
@Doc("An action as every account may see it. Its state is that just after it, on its date, and null for an annulment."
        + " Only those who may see the entity's proposals get proposal, author and approver, which an expiry lacks.")
public record PublishedAction(
        long id,
        @Shown("entity") long entityId,
        String methodology,
        ActionType type,
        LocalDate date,
        @Inline @Nullable RatingState state,
        // It differs from the state when the action is about the past, and is null if no rating is left.
        @Doc("The rating on the day of recording.") @Nullable
        RatingState current,

        @Nullable String reason,
        @Inline @Nullable Deviation deviation,
        @Inline @Nullable Correction correction,

        @Doc("Null unless the action scored answers.") @Nullable
        String edition,

        @Inline @OmitNull Action.@Nullable Signatures signatures,
        Instant recordedAt,
        String hash,

        @Doc("To be shown with it. It has the caveat of the edition that the grade was assessed under.")
        @OmitNull
        @Nullable
        Text disclaimer,

        @Inline Qualifications qualifications) {

    public PublishedAction(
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
        this(
                id,
                entityId,
                methodology,
                type,
                date,
                state,
                current,
                reason,
                deviation,
                correction,
                edition,
                signatures,
                recordedAt,
                hash,
                null,
                Qualifications.NONE);
    }

    /** What a correction replaces, and why. */
    public record Correction(
            long replaces,

            @Doc("The type that a correction stands for; null if it annuls.") @Nullable
            ActionType correctedTo,

            @Shown("correctionReason") Text reason) {

        private static final Text OVERTAKEN = new Text(
                "До истечения срока состоялось действие, внесённое в реестр позже.",
                "An action that was recorded later took effect before the term ran out.");

        static Correction of(long replaces, @Nullable ActionType correctedTo, @Nullable String reason) {
            return new Correction(replaces, correctedTo, reason == null ? OVERTAKEN : Text.same(reason));
        }
    }
}
