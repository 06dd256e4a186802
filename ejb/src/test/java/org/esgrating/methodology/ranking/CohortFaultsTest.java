package org.esgrating.methodology.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.junit.jupiter.api.Test;

class CohortFaultsTest {
    private final CohortFaults faults = new CohortFaults();
    private final CohortFaults.Place place = faults.at("rows[2]", () -> Text.same("Row C"));

    @Test
    void aFaultNamesItsEntryItsFieldAndWhatIsAllowed() {
        assertThat(place.whole("place", new BigDecimal("1.5"), Interval.parse("1..4")))
                .isNull();
        assertThat(place.number("value", new BigDecimal("5"), Interval.parse("1..4")))
                .isNull();

        assertThat(Cohorts.refusal(faults::refuseIfAny).faults())
                .extracting(Fault::id, fault -> fault.message().en())
                .containsExactly(
                        tuple(
                                "rows[2].place",
                                "Row C. The field place is 1.5, but it takes a whole number from 1 to 4."),
                        tuple("rows[2].value", "Row C. The field value is 5, but it takes a number from 1 to 4."));
    }

    @Test
    void absentOverlongAndAbsurdFieldsAreRefused() {
        place.number("a", null, Interval.ANY);
        place.number("b", new BigDecimal("1e999999999"), Interval.ANY);
        place.requiredText("c", " ", 3);
        assertThat(place.text("d", "four", 3)).isEqualTo("fou");

        assertThat(Cohorts.faults(faults::refuseIfAny))
                .containsExactly(
                        "rows[2].a required", "rows[2].b out-of-range", "rows[2].c required", "rows[2].d too-long");
    }

    @Test
    void checkingStopsAfterTooManyFaults() {
        IntStream.range(0, CohortFaults.MOST).forEach(i -> faults.add(Fault.required("x")));

        assertThat(Cohorts.faults(() -> faults.add(Fault.required("y"))))
                .hasSize(CohortFaults.MOST + 1)
                .endsWith("request over-limit");
    }

    @Test
    void aListMayReachItsLimit() {
        CohortFaults.limit("rows", 3, 3);

        assertThat(Cohorts.refusal(() -> CohortFaults.limit("rows", 4, 3)).kind())
                .isEqualTo(Refusal.Kind.TOO_LARGE);
    }
}
