package org.esgrating.register.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.esgrating.scoring.question.Submission;
import org.jspecify.annotations.Nullable;

/**
 * An action as an analyst sent it. Ids are still text, so that every fault can be reported at once. Start from
 * {@link #builder}: each action takes only a few of the fields.
 *
 * @param action the id of a {@link Verb}
 * @param date today if null; for a replacement, the date of the action that it replaces
 * @param outlook the id of an {@link Outlook}, or {@code none}
 * @param ground the id of a {@link Ground}
 * @param replaces the id of the action that {@code correct} puts right, by a {@code replacement} or by {@code annul}
 * @param incident the id of the incident that a report is about; if null, a new one or the latest that stands
 * @param dossier the one that the answers come from
 */
public record ActionRequest(
        @Nullable String action,
        @Nullable LocalDate date,
        @Nullable String reason,
        @Nullable String deviation,
        @Nullable String deviationReason,
        @Nullable String profile,
        @Nullable Submission submission,
        @Nullable String outlook,
        @Nullable LocalDate incidentDate,
        @Nullable Boolean governanceFailure,
        @Nullable String ground,
        @Nullable BigDecimal revenueFallPct,
        @Nullable Long replaces,
        @Nullable ActionRequest replacement,
        boolean annul,
        @Nullable Long incident,
        @Nullable DossierSeal dossier) {

    /** A request that names no incident. */
    public ActionRequest(
            @Nullable String action,
            @Nullable LocalDate date,
            @Nullable String reason,
            @Nullable String deviation,
            @Nullable String deviationReason,
            @Nullable String profile,
            @Nullable Submission submission,
            @Nullable String outlook,
            @Nullable LocalDate incidentDate,
            @Nullable Boolean governanceFailure,
            @Nullable String ground,
            @Nullable BigDecimal revenueFallPct,
            @Nullable Long replaces,
            @Nullable ActionRequest replacement,
            boolean annul) {
        this(
                action,
                date,
                reason,
                deviation,
                deviationReason,
                profile,
                submission,
                outlook,
                incidentDate,
                governanceFailure,
                ground,
                revenueFallPct,
                replaces,
                replacement,
                annul,
                null,
                null);
    }

    public static Builder builder(@Nullable String action) {
        return new Builder(action);
    }

    /** Collects the fields of a request, a group at a time. */
    public static final class Builder {

        private final @Nullable String action;
        private @Nullable LocalDate date;
        private @Nullable String reason;
        private @Nullable String deviation;
        private @Nullable String deviationReason;
        private @Nullable String profile;
        private @Nullable Submission submission;
        private @Nullable String outlook;
        private @Nullable LocalDate incidentDate;
        private @Nullable Boolean governanceFailure;
        private @Nullable String ground;
        private @Nullable BigDecimal revenueFallPct;
        private @Nullable Long replaces;
        private @Nullable ActionRequest replacement;
        private boolean annul;
        private @Nullable Long incident;
        private @Nullable DossierSeal dossier;

        private Builder(@Nullable String action) {
            this.action = action;
        }

        public Builder date(@Nullable LocalDate date) {
            this.date = date;
            return this;
        }

        public Builder reason(@Nullable String reason) {
            this.reason = reason;
            return this;
        }

        public Builder deviation(@Nullable String deviation, @Nullable String deviationReason) {
            this.deviation = deviation;
            this.deviationReason = deviationReason;
            return this;
        }

        public Builder answers(@Nullable String profile, @Nullable Submission submission) {
            this.profile = profile;
            this.submission = submission;
            return this;
        }

        public Builder outlook(@Nullable String outlook) {
            this.outlook = outlook;
            return this;
        }

        public Builder incident(@Nullable LocalDate incidentDate, @Nullable Boolean governanceFailure) {
            this.incidentDate = incidentDate;
            this.governanceFailure = governanceFailure;
            return this;
        }

        public Builder aboutIncident(@Nullable Long incident) {
            this.incident = incident;
            return this;
        }

        public Builder ground(@Nullable String ground, @Nullable BigDecimal revenueFallPct) {
            this.ground = ground;
            this.revenueFallPct = revenueFallPct;
            return this;
        }

        public Builder correction(@Nullable Long replaces, @Nullable ActionRequest replacement, boolean annul) {
            this.replaces = replaces;
            this.replacement = replacement;
            this.annul = annul;
            return this;
        }

        public Builder dossier(DossierSeal dossier) {
            this.dossier = dossier;
            return this;
        }

        public ActionRequest build() {
            return new ActionRequest(
                    action,
                    date,
                    reason,
                    deviation,
                    deviationReason,
                    profile,
                    submission,
                    outlook,
                    incidentDate,
                    governanceFailure,
                    ground,
                    revenueFallPct,
                    replaces,
                    replacement,
                    annul,
                    incident,
                    dossier);
        }
    }
}
