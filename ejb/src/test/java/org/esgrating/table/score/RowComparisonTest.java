package org.esgrating.table.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.Tables;
import org.esgrating.table.read.Assignment;
import org.esgrating.table.read.ReadOptions;
import org.junit.jupiter.api.Test;

class RowComparisonTest {
    private static final String TABLE = """
            key;Год;population;area-km2;s.life.years
            a;2022;900000;40000;60
            b;2022;800000;40000;72
            c;2022;700000;40000;72
            a;2023;900000;40000;85
            b;2023;800000;40000;60
            c;2023;700000;40000;
            d;2023;много;40000;90
            """;
    private static final Assignment OF_2023 = new Assignment(
            null, null, List.of(), List.of(new Assignment.Keep("Год", null, "2023")), List.of(), List.of());

    @Test
    void aRowIsPlacedAmongThoseOfItsYearThatAnsweredAndInTheYearsThatWereNotKept() {
        RowDetails details = open(5, OF_2023);

        assertThat(details.period()).isEqualTo("2023");
        assertThat(details.periods()).containsExactly("2022", "2023");
        assertThat(places(details, RowDetails.Kind.FIGURE))
                .containsExactly("population: 1-1/3 1-1/3", "area-km2: 1-3/3 1-3/3", "s.life.years: 3-3/3 1-1/2");
        assertThat(places(details, RowDetails.Kind.FACTOR))
                .singleElement()
                .asString()
                .endsWith(": 3-3/3 1-1/2");
    }

    @Test
    void aColumnOfYearsIsKnownWithNoAssignmentAndEqualsShareTheirPlaces() {
        assertThat(places(open(3, Assignment.NONE), RowDetails.Kind.FIGURE)).contains("s.life.years: 1-2/3 2-2/2");
    }

    @Test
    void aRowWithErrorsHasNoPlacesAndAnEmptyOneIsNotFound() {
        assertThat(open(8, OF_2023).measures()).isEmpty();
        assertThat(catchThrowableOfType(Refusal.class, () -> open(9, OF_2023)).kind())
                .isEqualTo(Refusal.Kind.NOT_FOUND);
    }

    private static List<String> places(RowDetails details, RowDetails.Kind kind) {
        return details.measures().stream()
                .filter(measure -> measure.kind() == kind)
                .map(measure -> measure.id() + ":"
                        + measure.byPeriod().values().stream()
                                .map(place -> " " + place.first() + "-" + place.last() + "/" + place.among())
                                .collect(Collectors.joining()))
                .toList();
    }

    private static RowDetails open(int row, Assignment assignment) {
        return new TableScorer()
                .openRow(
                        date -> Bik.METHOD.builtIn(),
                        LocalDate.of(2026, 3, 1),
                        new ByteArrayInputStream(Tables.utf8(TABLE)),
                        new TableRequest("region", null, false, ReadOptions.NONE.with(assignment)),
                        row);
    }
}
