package org.esgrating.register.notice;

import java.util.List;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

/** A proposal's notice, as staff see it. */
public record ProposalNotice(
        @Doc("Whether approval waits for a notice that has not been given yet.")
        boolean due,

        @Doc("The dossier that it came from, whose respondent can be shown it.") @Nullable
        Long dossier,

        @Doc("Null until it is given.") @Nullable Notice notice,

        @Doc("Objections to earlier proposals on the same state of the rating, which this one took the place of.")
        List<Objection> earlierObjections) {}
