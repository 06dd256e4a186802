package org.esgrating.scoring.scorecard;

import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Doc;

/** A document that the methodology's source asks the subject for. */
@BothLanguages
public record RequestedDocument(
        String id,
        Text label,
        @Doc("Those that it is asked of; empty for all.") List<String> profiles) {

    public boolean isAskedOf(String profile) {
        return profiles.isEmpty() || profiles.contains(profile);
    }
}
