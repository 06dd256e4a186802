package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionTest {

    @ParameterizedTest
    @CsvSource({
        "kitten, sitting, 3",
        "flaw, lawn, 2",
        "'', abc, 3",
        "abc, '', 3",
        "same, same, 0",
        "ab, xab, 1",
        "xxab, ab, 2"
    })
    void countsEdits(String from, String to, int edits) {
        assertThat(Suggestion.edits(from, to)).isEqualTo(edits);
    }

    @ParameterizedTest
    @CsvSource({
        "'  AIR   ', air",
        "ai, air",
        "aXX, air",
        "XXX, ",
        "waXXer, water",
        "waXter, water",
        "biodiversXXX, biodiversity",
        "biodiverXXXX, biodiversity",
        "biodiveXXXXX, "
    })
    void findsTheNearestWithinAThirdOfTheText(String given, String expected) {
        assertThat(Suggestion.nearest(given, List.of("air", "water", "biodiversity")))
                .isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void prefersTheNearerAndThenTheEarlier() {
        assertThat(Suggestion.nearest("cat", List.of("cup", "cut", "cot"))).contains("cut");
    }

    @Test
    void asksOnlyIfSomethingIsNear() {
        assertThat(Suggestion.didYouMean("watr", List.of("water")).en()).isEqualTo(" Did you mean \"water\"?");
        assertThat(Suggestion.didYouMean("soil", List.of("water"))).isEqualTo(Text.same(""));
    }
}
