package org.esgrating.register.dossier;

import org.esgrating.scoring.question.Coverage;
import org.esgrating.view.Inline;

/** A dossier in a list. */
public record DossierSummary(@Inline DossierRow row, Coverage coverage) {}
