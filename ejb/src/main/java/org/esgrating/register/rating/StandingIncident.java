package org.esgrating.register.rating;

import java.time.LocalDate;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** An incident that stands against a rating. Its written reason is not published. */
@SchemaName("Incident")
public record StandingIncident(
        @Doc("The action that reported it; null in the proposal of that action.") @Nullable
        Long id,

        @Doc("The answer to the question trigger.") String trigger,
        Text label,

        @Doc("Null where the methodology asks for none.") @Nullable
        LocalDate date,

        boolean remedied,
        @Doc("The grade that it gives by itself.") String grade) {
    /** All of it in a line. */
    public Text describe() {
        Text number = id == null ? Text.same("") : Text.of("№ %s, ", "No. %s, ", id);
        Text when = date == null ? Text.same("") : Text.of(", %s", ", %s", date);
        Text remedy = remedied ? new Text(", последствия устранены", ", remedied") : Text.same("");
        return number.then(label).then(when).then(remedy).then(Text.same(" (" + grade + ")"));
    }
}
