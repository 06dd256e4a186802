package org.esgrating.scoring.scorecard;

import java.util.List;
import org.esgrating.scoring.Text;

/**
 * A kind of subject that has its own questionnaire.
 *
 * @param entities the kinds of entity that it fits: {@code company}, {@code city}, {@code region}
 */
public record Profile(String id, Text label, Text help, List<String> entities) {}
