package org.esgrating.scoring.scorecard;

import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Doc;

/**
 * Our reading of a gap, overlap or misprint in a published text.
 *
 * @param text what the published text says or lacks
 * @param decision what we do
 * @param assumed whether it supplies a figure or name that the agency has not published
 * @param alternatives the labels of other plausible readings; see {@link Edition#underAlternative}
 */
@BothLanguages
@Doc("This service's reading of a gap, overlap or misprint in the published text.")
public record Ruling(
        String id,
        Text text,
        Text decision,

        @Doc("Whether it supplies a figure or name that the agency has not published.")
        boolean assumed,

        List<Text> alternatives) {}
