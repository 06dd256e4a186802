package org.esgrating.web.pages.grid;

import org.jspecify.annotations.Nullable;

/**
 * Which lines to show, and in what order.
 *
 * @param text a part of any cell or note; empty for all lines
 * @param grade in English, of the column of grades; empty for all lines
 * @param sortBy a column's index; any other number leaves the lines as they were written
 */
public record Selection(
        String text, GridRow.@Nullable State state, String grade, int sortBy, boolean descending, int offset) {}
