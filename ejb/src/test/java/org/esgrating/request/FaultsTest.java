package org.esgrating.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.ejb.AccessLocalException;
import java.util.List;
import java.util.stream.IntStream;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.junit.jupiter.api.Test;

class FaultsTest {

    private final Faults faults = new Faults();

    @Test
    void givesTheResultOnlyWhileNothingIsWrong() {
        assertThat(faults.checkWith(() -> 7)).isEqualTo(7);

        faults.add(Fault.required("a"));

        assertThatThrownBy(() -> faults.checkWith(() -> 7)).isInstanceOf(Refusal.class);
    }

    @Test
    void addsTheServicesFaultsAboutOtherFields() {
        faults.add(Bodies.repeated("a"));

        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> faults.checkWith(() -> {
                    throw new Refusal(Refusal.Kind.INVALID, List.of(Fault.required("a"), Fault.required("b")));
                }));

        assertThat(refusal.faults()).containsExactly(Bodies.repeated("a"), Fault.required("b"));
        assertThat(Failures.summary(refusal.faults()).en()).endsWith("Other faults: 1.");
    }

    @Test
    void aRefusalOfAnotherKindStandsAlone() {
        faults.add(Fault.required("a"));
        Refusal forbidden = Failures.forbidden();

        assertThatThrownBy(() -> faults.checkWith(() -> {
                    throw forbidden;
                }))
                .isSameAs(forbidden);
    }

    @Test
    void findsTheRefusalBehindAContainersException() {
        Refusal tooDeep = Bodies.tooDeep();

        assertThat(Failures.refusal(new IllegalStateException(tooDeep))).containsSame(tooDeep);
        assertThat(Failures.refusal(new AccessLocalException()).map(Refusal::kind))
                .contains(Refusal.Kind.FORBIDDEN);
        assertThat(Failures.refusal(new IllegalStateException())).isEmpty();
    }

    @Test
    void keepsTheFirstThousand() {
        IntStream.range(0, 1500).forEach(i -> faults.add(Fault.required("f" + i)));

        assertThat(catchThrowableOfType(Refusal.class, faults::check).faults()).hasSize(1000);
    }
}
