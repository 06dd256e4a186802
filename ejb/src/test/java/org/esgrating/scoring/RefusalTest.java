package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefusalTest {

    @Test
    void carriesEveryFaultAndLogsTheFirstTen() {
        List<Fault> faults = IntStream.rangeClosed(1, 11)
                .mapToObj(i -> Fault.required("f" + i))
                .toList();

        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Refusal.ifAny(faults));

        assertThat(refusal.kind()).isEqualTo(Refusal.Kind.INVALID);
        assertThat(refusal.faults()).isEqualTo(faults);
        assertThat(refusal.getMessage())
                .startsWith("f1: The field f1 is required.; f2")
                .contains("f10")
                .doesNotContain("f11");
    }

    @Test
    void noFaultsAreNoRefusal() {
        assertThatCode(() -> Refusal.ifAny(List.of())).doesNotThrowAnyException();
    }

    @Test
    void aFaultsIdIsShortAndOnOneLine() {
        assertThat(Fault.required("a\n" + "b".repeat(400)).id()).isEqualTo("a " + "b".repeat(298));
    }
}
