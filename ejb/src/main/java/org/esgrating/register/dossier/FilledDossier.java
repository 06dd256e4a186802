package org.esgrating.register.dossier;

import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;

/** A dossier after a filled template has been read into it. */
public record FilledDossier(
        @Inline Dossier dossier,
        @Doc("How many answers the file had.") int answersRead,
        @Doc("What was not read, or was read in doubt.") List<Warning> fileWarnings) {}
