package org.esgrating.register.notice;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** The time in which an entity may object to a proposal. */
@SchemaName("EntityNotice")
public record Notice(
        Instant givenAt,
        @Doc("The last day for objections.") LocalDate lastDay,

        @Doc("How the entity was told; null if through its dossier. Only staff see it.") @Nullable
        String delivery,

        @Doc("The respondent who ended it early, having nothing more to say.") @Nullable
        String endedBy,

        @Nullable Instant endedAt,
        @Doc("Whether the entity may still object.") boolean open,
        @Doc("Oldest first.") List<Objection> objections) {

    Notice forRespondent() {
        return new Notice(
                givenAt,
                lastDay,
                null,
                endedBy,
                endedAt,
                open,
                objections.stream().map(Objection::forRespondent).toList());
    }
}
