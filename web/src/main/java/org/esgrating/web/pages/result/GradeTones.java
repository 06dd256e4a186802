package org.esgrating.web.pages.result;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.Catalog;
import org.esgrating.report.GradeTone;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.jspecify.annotations.Nullable;

/** The colours of grades on the pages. */
@Named
@RequestScoped
public class GradeTones {

    @Inject
    Catalog catalog;

    private final Map<String, String> byId = new HashMap<>();

    /** A grade's CSS class. There is none for an id that is unknown, or that two scales would colour differently. */
    public String of(@Nullable String id) {
        if (byId.isEmpty()) {
            for (About about : catalog.list()) {
                for (Grade grade : about.grades()) {
                    // A ranking's grades are shown by their labels.
                    List<String> names = about.kind() == About.Kind.SCORECARD
                            ? List.of(grade.id())
                            : List.of(grade.label().ru(), grade.label().en());
                    names.forEach(
                            name -> byId.merge(name, on(grade, about), (one, other) -> one.equals(other) ? one : ""));
                }
            }
        }
        return byId.getOrDefault(id, "");
    }

    public String on(Grade grade, About edition) {
        return GradeTone.of(grade, edition.grades());
    }
}
