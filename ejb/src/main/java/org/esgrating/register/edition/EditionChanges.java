package org.esgrating.register.edition;

import java.util.List;
import org.esgrating.authoring.DefinitionChange;
import org.esgrating.scoring.Text;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Doc;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

@Doc("What an edition changes, in words.")
public record EditionChanges(
        @Doc("The name of the methodology.") Text name,

        @Doc("Whether this is the first edition of a methodology.")
        boolean newMethodology,

        @Doc("The edition that it follows or extends, as id/edition; null if there is none.") @Nullable
        String comparedWith,

        @Doc("Empty if nothing differs, or there is nothing to compare with.")
        List<DefinitionChange> changes,

        @Doc("The names of the cases that it carries. It passed them all when it was checked.")
        List<Text> cases) {

    @Shown
    @BothLanguages
    @Doc("The whole in one sentence.")
    public Text summary() {
        if (comparedWith == null) {
            return new Text(
                    "Это новая методология, сравнить её не с чем: прочитайте определение целиком.",
                    "This is a new methodology, with nothing to compare it with: read the whole definition.");
        }
        Text differences = changes.isEmpty()
                ? Text.of(
                        "Редакция ничего не меняет по сравнению с %s.",
                        "The edition changes nothing from %s.", comparedWith)
                : Text.of(
                        "Число отличий от редакции %s — %s.", "Differences from %s: %s.", comparedWith, changes.size());
        return newMethodology
                ? new Text("Это новая методология. ", "This is a new methodology. ").then(differences)
                : differences;
    }
}
