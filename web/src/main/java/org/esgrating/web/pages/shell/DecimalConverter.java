package org.esgrating.web.pages.shell;

import jakarta.faces.convert.FacesConverter;
import java.math.BigDecimal;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Language;

/** {@code converter="decimal"}: an exact number, typed with a comma or a point. */
@FacesConverter("decimal")
public class DecimalConverter extends TypedConverter<BigDecimal> {

    @Override
    BigDecimal read(String typed, Language language) {
        return InputParser.number("number", typed, language);
    }

    @Override
    String write(BigDecimal value, Language language) {
        return Decimals.text(value).in(language);
    }
}
