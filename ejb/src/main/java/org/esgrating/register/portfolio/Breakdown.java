package org.esgrating.register.portfolio;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.Shown;

/**
 * A whole portfolio under one methodology. The standings add up to the total, and the grades to the rated.
 *
 * @param grades the whole scale, best first
 */
public record Breakdown(
        String methodology,
        Text disclaimer,
        @Hidden Map<String, Exposure> grades,
        @Inline @OmitNull Map<Standing, Exposure> standings) {

    public record GradeExposure(String grade, @Inline Exposure sum) {}

    @Shown("grades")
    public List<GradeExposure> byGrade() {
        return grades.entrySet().stream()
                .map(each -> new GradeExposure(each.getKey(), each.getValue()))
                .toList();
    }

    static Breakdown of(Edition edition, List<PortfolioRow> rows, Text disclaimer) {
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
                methodology, disclaimer, Collections.unmodifiableMap(grades), Collections.unmodifiableMap(standings));
    }
}
