package org.esgrating.register.worklist;

import java.time.Instant;
import java.time.LocalDate;
import org.esgrating.view.SchemaName;

/** The committee's record that it has reviewed a methodology. */
@SchemaName("MethodologyReview")
public record Review(
        long id, String methodology, LocalDate date, String conclusion, String reviewer, Instant recordedAt) {}
