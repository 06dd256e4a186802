package org.esgrating.web.pages.table;

import java.time.LocalDate;
import org.esgrating.table.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What is to be done with a table.
 *
 * @param kind a methodology's id, {@code portfolio} or {@code entities}
 * @param choice what the kind lets one choose: a profile, a base of sources, or a portfolio's methodology
 * @param asOf fixed at the upload, so that a download on the next day gives what the page shows
 */
public record Order(String kind, @Nullable String choice, LocalDate asOf, ReadOptions options) {}
