package org.esgrating.authoring;

import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Doc;
import org.esgrating.view.Shown;

@Doc("One difference between two editions.")
public record DefinitionChange(
        @Doc("The factor, question, grade or other part that it is in.")
        Text subject,

        @Doc("What differs, such as: weight 4 → 5.") Text detail,

        @Doc("The profiles that it concerns; empty if it concerns all.")
        List<Text> profiles) {

    @Shown("text")
    @BothLanguages
    @Doc("The whole in one line.")
    public Text describe() {
        Text line = Text.of("%s: %s", "%s: %s", subject, detail);
        return profiles.isEmpty() ? line : Text.of("%s (%s)", "%s (%s)", line, Text.join(Text.same(", "), profiles));
    }
}
