package org.esgrating.methodology.ranking;

import java.math.BigDecimal;
import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Ruling;
import org.jspecify.annotations.Nullable;

/** One company's line in a ranking. */
public interface Standing {
    String key();

    String name();

    /** Empty if none was given. */
    String industry();

    /** To six decimal places. Ranks are decided before that rounding. */
    BigDecimal score();

    /** Null if the company is not ranked. */
    @Nullable
    Integer rank();

    @Nullable
    Integer industryRank();

    List<Warning> warnings();

    /** The ids of the rulings that its calculation used. */
    List<String> rulings();

    /** The rulings that any of the results used, in the order of the definition. */
    static List<Ruling> rulingsUsed(About about, List<? extends Standing> results) {
        return about.rulings(results.stream()
                .flatMap(result -> result.rulings().stream())
                .distinct()
                .toList());
    }
}
