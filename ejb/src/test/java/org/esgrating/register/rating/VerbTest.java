package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VerbTest {
    @Test
    void ofTheBuiltInMethodologiesOnlyNkrSuspends() {
        assertThat(Verb.under("nkr")).containsExactly(Verb.values());
        assertThat(Verb.under("bik"))
                .containsExactly(Verb.RATE, Verb.OUTLOOK, Verb.WITHDRAW, Verb.CORRECT)
                .isEqualTo(Verb.under("expert-ra"));
    }
}
