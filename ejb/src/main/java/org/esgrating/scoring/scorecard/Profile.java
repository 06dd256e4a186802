package org.esgrating.scoring.scorecard;

import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;

/**
 * A kind of subject that has its own questionnaire.
 *
 * @param entities the kinds of entity that it fits: {@code company}, {@code city}, {@code region}
 */
@BothLanguages
@Doc("A kind of subject that has its own questionnaire.")
public record Profile(
        String id,
        Text label,
        Text help,
        @SchemaName("EntityKinds") List<String> entities) {}
