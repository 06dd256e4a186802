package org.esgrating.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.esgrating.capacity.Capacity.FREE;
import static org.esgrating.capacity.Capacity.MIB;

import java.util.concurrent.CompletableFuture;
import org.esgrating.scoring.Refusal;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CapacityTest {

    private final Capacity capacity = new Capacity(10 * MIB);

    @Test
    void whatOneRequestHoldsIsRefusedToAnotherUntilItEnds() {
        try (Capacity.Share first = capacity.open()) {
            Capacity.claim(4 * MIB);
            Capacity.claim(2 * MIB);

            assertThat(inAnotherRequest(() -> Capacity.claim(4 * MIB))).isNull();
            Refusal refusal = inAnotherRequest(() -> Capacity.claim(4 * MIB + 1));
            assertThat(refusal.kind()).isEqualTo(Refusal.Kind.UNAVAILABLE);
            assertThat(refusal.faults().get(0).code()).isEqualTo("overloaded");
            assertThat(refusal.secondsToWait()).isPositive();
        }
        assertThat(inAnotherRequest(() -> Capacity.claim(10 * MIB))).isNull();
    }

    @Test
    void whatCouldNeverFitIsNotWorthRepeating() {
        Refusal refusal = inAnotherRequest(() -> Capacity.claim(10 * MIB + 1));

        assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE);
        assertThat(refusal.secondsToWait()).isZero();
        assertThat(refusal.getMessage()).contains("10 MB", "-Xmx");
    }

    @Test
    void aSmallRequestGetsThroughAFullNode() {
        try (Capacity.Share first = capacity.open()) {
            Capacity.claim(10 * MIB);

            assertThat(inAnotherRequest(() -> Capacity.claim(FREE))).isNull();
            assertThat(inAnotherRequest(() -> Capacity.claim(FREE + 1))).isNotNull();
        }
    }

    @Test
    void aRefusedRequestLetsGoAtOnceAndOnlyOnce() {
        try (Capacity.Share refused = capacity.open()) {
            Capacity.claim(9 * MIB);
            assertThat(catchThrowableOfType(Refusal.class, () -> Capacity.claim(2 * MIB)))
                    .isNotNull();

            assertThat(inAnotherRequest(() -> Capacity.claim(10 * MIB))).isNull();
        }
        try (Capacity.Share next = capacity.open()) {
            Capacity.claim(10 * MIB);
            assertThat(inAnotherRequest(() -> Capacity.claim(MIB))).isNotNull();
        }
    }

    @Test
    void aRequestOutlastsOneThatIsOpenedWithinIt() {
        try (Capacity.Share outer = capacity.open()) {
            try (Capacity.Share inner = capacity.open()) {
                Capacity.claim(5 * MIB);
            }
            Capacity.claim(5 * MIB);

            assertThat(inAnotherRequest(() -> Capacity.claim(MIB))).isNotNull();
        }
    }

    @Test
    void workOutsideARequestHoldsNothing() {
        capacity.open().close();
        Capacity.claim(10 * MIB);

        assertThat(inAnotherRequest(() -> Capacity.claim(10 * MIB))).isNull();
    }

    @Test
    void aBodyCostsMoreTheMoreValuesOrTheLongerATokenItHas() {
        assertThat(inAnotherRequest(() -> readTwoMegabytes(10))).isNull();
        assertThat(inAnotherRequest(() -> readTwoMegabytes(500))).isNotNull();
        assertThat(inAnotherRequest(() -> readTwoMegabytes(0))).isNotNull();
    }

    @Test
    void theBudgetLeavesRoomForTheServer() {
        assertThat(Capacity.budgetIn(1024 * MIB)).isEqualTo(624 * MIB);
        assertThat(Capacity.budgetIn(128 * MIB)).isEqualTo(40 * MIB);
    }

    private static void readTwoMegabytes(int valuesInAKilobyte) {
        BodyMeter meter = BodyMeter.ofParsed();
        for (int kilobyte = 0; kilobyte < 2048; kilobyte++) {
            meter.read(1024);
            for (int value = 0; value < valuesInAKilobyte; value++) {
                meter.value();
            }
        }
    }

    private @Nullable Refusal inAnotherRequest(Runnable work) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            try (Capacity.Share share = capacity.open()) {
                                return catchThrowableOfType(Refusal.class, work::run);
                            }
                        },
                        task -> new Thread(task).start())
                .join();
    }
}
