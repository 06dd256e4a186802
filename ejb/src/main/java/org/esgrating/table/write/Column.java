package org.esgrating.table.write;

/**
 * A column of a written table.
 *
 * @param width in characters; a CSV has none
 */
public record Column(String heading, int width) {}
