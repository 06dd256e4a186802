package org.esgrating.methodology;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.definition.Yaml;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Stored ratings name their edition by its hash, so a released definition never changes. Add an edition instead. */
class ReleasedEditionsTest {

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "/released-editions.csv")
    void isUnchanged(String methodology, String edition, String sha256) {
        assertThat(Yaml.hash(Definitions.text(methodology, edition))).isEqualTo(sha256);
    }
}
