package org.esgrating.register.table;

import java.time.Instant;
import org.esgrating.table.read.Assignment;
import org.esgrating.view.SchemaName;

/** An assignment that an account keeps under a name. */
public record SavedAssignment(
        String name,
        Instant savedAt,
        @SchemaName("TableAssignment") Assignment assignment) {}
