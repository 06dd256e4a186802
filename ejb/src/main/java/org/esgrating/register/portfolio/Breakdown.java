package org.esgrating.register.portfolio;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Edition;

/**
 * A whole portfolio under one methodology. The standings add up to the total, and the grades to the rated.
 *
 * @param grades the whole scale, best first
 */
public record Breakdown(
        String methodology, Text disclaimer, Map<String, Exposure> grades, Map<Standing, Exposure> standings) {

    static Breakdown of(Edition edition, List<PortfolioRow> rows) {
        String methodology = edition.about().id();
        Map<String, Exposure> grades = new LinkedHashMap<>();
        edition.scale().grades().forEach(grade -> grades.put(grade.id(), Exposure.NONE));
        Map<Standing, Exposure> standings = new EnumMap<>(Standing.class);
        Arrays.stream(Standing.values()).forEach(standing -> standings.put(standing, Exposure.NONE));
        for (PortfolioRow row : rows) {
            Exposure exposure = Exposure.of(row.position());
            standings.merge(row.standing(methodology), exposure, Exposure::plus);
            String grade = row.grade(methodology);
            if (grade != null) {
                grades.merge(grade, exposure, Exposure::plus);
            }
        }
        return new Breakdown(
                methodology,
                edition.about().smallPrint(),
                Collections.unmodifiableMap(grades),
                Collections.unmodifiableMap(standings));
    }
}
