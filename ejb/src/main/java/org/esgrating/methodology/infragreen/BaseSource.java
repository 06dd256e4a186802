package org.esgrating.methodology.infragreen;

import org.esgrating.scoring.Text;

/** A source of a shipped base. Its publisher's scale changes from year to year, so the request supplies that. */
public record BaseSource(String id, Text label, Text publisher, int group, int type) {}
