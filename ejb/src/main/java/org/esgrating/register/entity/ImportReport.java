package org.esgrating.register.entity;

import java.util.List;

/**
 * An import with no faults.
 *
 * @param ids those of the new entities in the order of the rows; empty after a dry run
 */
public record ImportReport(boolean dryRun, int count, List<Long> ids) {}
