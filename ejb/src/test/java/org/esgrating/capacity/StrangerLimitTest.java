package org.esgrating.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.esgrating.scoring.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StrangerLimitTest {

    private record Sender(String address, boolean isSignedIn, boolean provesAccount) implements StrangerLimit.Sender {}

    private static final Sender STRANGER = new Sender("192.0.2.1", false, false);

    private final StrangerLimit limit = new StrangerLimit(2);

    @ParameterizedTest
    @EnumSource(names = {"TABLE", "FORBES_RESULT", "INFRAGREEN_RESULT", "PDF"})
    void anAddressWithNoPlaceLeftIsRefusedUntilOneIsGivenBack(Footprint heavy) {
        StrangerLimit.Place first = hold(STRANGER);
        hold(STRANGER);

        assertThatThrownBy(() -> request(STRANGER, () -> heavy.claim(1)))
                .isInstanceOfSatisfying(Refusal.class, refusal -> {
                    assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_FREQUENT);
                    assertThat(refusal.secondsToWait()).isPositive();
                });
        first.close();
        assertThatCode(() -> request(STRANGER, () -> heavy.claim(1))).doesNotThrowAnyException();
    }

    @Test
    void otherAddressesAccountsAndSmallBodiesAreNotRefused() {
        hold(STRANGER);
        hold(STRANGER);

        assertThatCode(() -> {
                    request(new Sender("192.0.2.2", false, false), StrangerLimit::countRequest);
                    request(new Sender("192.0.2.1", true, false), StrangerLimit::countRequest);
                    request(new Sender("192.0.2.1", false, true), StrangerLimit::countRequest);
                    request(STRANGER, () -> BodyMeter.ofParsed().read(1 << 20));
                })
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> request(STRANGER, () -> BodyMeter.ofParsed().read((1 << 20) + 1)))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aRequestTakesOnePlaceHoweverMuchItDoesAndGivesItBack() {
        assertThatCode(() -> {
                    for (int i = 0; i < 10; i++) {
                        request(STRANGER, () -> IntStream.range(0, 5).forEach(each -> StrangerLimit.countRequest()));
                    }
                })
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({",3", "many,3", "-1,3", "1,2", "8,8", "0,2147483647"})
    void readsItsSetting(String setting, int most) {
        assertThat(StrangerLimit.read(setting)).isEqualTo(most);
    }

    private StrangerLimit.Place hold(Sender sender) {
        try (StrangerLimit.Visit visit = limit.open(sender)) {
            return StrangerLimit.countBackgroundWork();
        }
    }

    private void request(Sender sender, Runnable work) {
        try (StrangerLimit.Visit visit = limit.open(sender)) {
            work.run();
        }
    }
}
