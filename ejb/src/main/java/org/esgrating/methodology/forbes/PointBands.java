package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;

/** The points of the first band that holds. */
record PointBands(List<Question> questions, List<Band> bands, BigDecimal otherwise) implements PointRule {
    private static final Text OTHERWISE =
            new Text("Ни одно из особых условий не выполнено.", "None of the listed conditions holds.");

    @Override
    public Points score(Entrant entrant, Samples samples) {
        return Band.first(bands, entrant.answers())
                .map(band -> Points.of("bands", band.points(), band.description(), band.rulings()))
                .orElseGet(() -> Points.of("bands", otherwise, OTHERWISE, List.of()));
    }
}
