package org.esgrating.it.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.rating.Desk.daysAgo;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is written over one protocol is read over the other. */
class AcrossProtocolsIT {

    private final Desk desk = new Desk();

    @ParameterizedTest
    @CsvSource({"SOAP, REST", "REST, SOAP"})
    void fromAssignmentToExpiry(Protocol writer, Protocol reader) {
        long region = writer.region(desk);
        LocalDate assigned = daysAgo(700);
        LocalDate reviewed = daysAgo(400);
        LocalDate lastDay = reviewed.plusYears(1);
        // 30% of 4, 40% of 4 and 30% of 3 come to 3.7. A social level less takes 0.4 off, and so the grade.
        writer.act(desk, region, assigned, Desk.NKR_II + ", \"outlook\": \"stable\"");
        writer.act(
                desk,
                region,
                reviewed,
                Desk.NKR_II.replace("\"s.demography\": 1", "\"s.demography\": 0") + ", \"outlook\": \"negative\"");

        assertThat(reader.state(desk, region, assigned)).isEqualTo("active ESG-II ESG-II stable -");
        assertThat(reader.state(desk, region, reviewed.minusDays(1))).isEqualTo("active ESG-II ESG-II stable -");
        assertThat(reader.state(desk, region, reviewed)).isEqualTo("active ESG-III ESG-III negative -");
        assertThat(reader.state(desk, region, lastDay)).isEqualTo("active ESG-III ESG-III negative -");
        assertThat(reader.state(desk, region, lastDay.plusDays(1))).isEqualTo("withdrawn - ESG-III - expired");

        writer.recordExpiries();
        // The timer may record the first term's expiry before the review, which then corrects it.
        assertThat(reader.history(desk, region))
                .isIn(
                        List.of("assigned", "downgraded", "withdrawn"),
                        List.of("assigned", "withdrawn", "corrected", "downgraded", "withdrawn"));
        assertThat(reader.state(desk, region, daysAgo(0))).isEqualTo("withdrawn - ESG-III - expired");
    }

    @ParameterizedTest
    @CsvSource({"SOAP, REST", "REST, SOAP"})
    void throughSuspensionToWithdrawal(Protocol writer, Protocol reader) {
        long region = writer.region(desk);
        String reason = "\"reason\": \"Invented\", ";
        writer.act(desk, region, daysAgo(50), Desk.NKR_II);
        writer.act(desk, region, daysAgo(40), reason + "\"action\": \"outlook\", \"outlook\": \"positive\"");
        writer.act(
                desk,
                region,
                daysAgo(30),
                reason + "\"action\": \"suspend\", \"governanceFailure\": true, \"incidentDate\": \"" + daysAgo(31)
                        + "\"");
        writer.act(desk, region, daysAgo(20), reason + "\"action\": \"reinstate\"");
        writer.act(
                desk,
                region,
                daysAgo(10),
                reason + "\"action\": \"withdraw\", \"ground\": \"force-majeure\", \"revenueFallPct\": 60");

        assertThat(reader.history(desk, region))
                .containsExactly("assigned", "outlook-changed", "suspended", "reinstated", "withdrawn");
        assertThat(Stream.of(40, 30, 20, 10).map(days -> reader.state(desk, region, daysAgo(days))))
                .containsExactly(
                        "active ESG-II ESG-II positive -",
                        "suspended - ESG-II - -",
                        "active ESG-III ESG-III - -",
                        "withdrawn - ESG-III - force-majeure");
    }
}
