package org.esgrating.table.read;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class NumberTextTest {

    @Property(seed = "2026", tries = 5000)
    void theShortCutReadsWhatThePatternReads(
            @ForAll @Chars({'0', '1', '2', '5', '7', '9', '.', ',', '-'}) @StringLength(max = 9) String text) {
        assertThat(NumberText.parse(text)).isEqualTo(NumberText.anyForm(text));
    }
}
