package org.esgrating.methodology;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Lifecycle;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Stored ratings name their definition by its hash, so a released text changes only as a new revision. */
class ReleasedEditionsTest {

    static Stream<ScorecardMethod> scorecards() {
        return Stream.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD);
    }

    static Stream<Named<About>> builtIn() {
        return Stream.concat(
                        scorecards().map(method -> method.builtIn().about()),
                        Stream.of(Forbes.EDITION.about(), Infragreen.EDITION.about()))
                .map(about -> Named.of(about.id(), about));
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void isTheLastReleasedRevisionOrTheNext(About shipped) throws IOException {
        List<ReleasedEditions.Revision> released = ReleasedEditions.of(shipped.id());
        ReleasedEditions.Revision last = released.get(released.size() - 1);

        assertThat(shipped.edition()).isEqualTo(last.edition());
        if (!shipped.hash().equals(last.hash())) {
            assertThat(shipped.revision())
                    .as("The text differs from the released one, so it needs the next revision number")
                    .isEqualTo(last.number() + 1);
            if (System.getenv("RECORD_RELEASE") != null) {
                ReleasedEditions.add(shipped, Definitions.text(shipped.id(), shipped.edition()));
            }
        }
    }

    @Test
    void eachKeptTextHasItsHash() {
        assertThat(ReleasedEditions.all())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(Yaml.hash(each.text())).isEqualTo(each.hash()));
    }

    @Test
    void aTextWithNoLifecycleHasThatOfItsMethodology() {
        assertThat(ReleasedEditions.first(Bik.METHOD).lifecycle())
                .isEqualTo(new Lifecycle(LocalDate.parse("2022-07-12"), false, 24, 3, null));
        assertThat(ReleasedEditions.first(ExpertRa.METHOD).lifecycle())
                .isEqualTo(new Lifecycle(LocalDate.parse("2019-12-24"), false, null, null, "ESG-W"));
        assertThat(ReleasedEditions.first(Nkr.METHOD).lifecycle())
                .isEqualTo(new Lifecycle(LocalDate.parse("2020-12-31"), true, null, 3, null));
    }
}
