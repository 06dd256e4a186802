package org.esgrating.register.action;

import java.util.Map;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.GradeLimit;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept about an action.
 *
 * @param subject with the name that it had at approval, as are the {@code identifiers}
 * @param entry what was decided, and the assessment if the action had one
 * @param basis the assessment that the grade rests on: the action's own, or the last before it
 */
@SchemaName("ActionEvidence")
public record Evidence(
        @Inline PublishedAction action,
        @Hidden Subject subject,
        @Hidden Entry entry,
        @Shown("assessment") @Nullable Assessment basis,
        @Inline Map<Scheme, String> identifiers) {

    public Evidence(PublishedAction action, Subject subject, Entry entry, @Nullable Assessment basis) {
        this(action, subject, entry, basis, Map.of());
    }

    @Shown
    public String entityName() {
        return subject.name();
    }

    @Shown
    public @Nullable Decision decision() {
        return entry.decision();
    }

    @Shown
    public GradeLimit.@Nullable Explained gradeLimit() {
        return GradeLimit.of(entry.outcome());
    }
}
