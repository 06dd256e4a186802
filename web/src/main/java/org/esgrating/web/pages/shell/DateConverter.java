package org.esgrating.web.pages.shell;

import jakarta.faces.convert.FacesConverter;
import java.time.LocalDate;
import org.esgrating.scoring.Language;

/** {@code converter="date"}: a date, typed as 31.12.2026 or 2026-12-31. */
@FacesConverter("date")
public class DateConverter extends TypedConverter<LocalDate> {

    @Override
    LocalDate read(String typed, Language language) {
        return InputParser.date("date", typed);
    }

    @Override
    String write(LocalDate value, Language language) {
        return InputParser.of(value, language);
    }
}
