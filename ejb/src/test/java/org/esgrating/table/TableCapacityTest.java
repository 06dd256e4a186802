package org.esgrating.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.esgrating.capacity.Capacity;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.read.Headings;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TableFile;
import org.junit.jupiter.api.Test;

class TableCapacityTest {

    private static final Headings HEADINGS = Headings.of(List.of("key", "name"), List.of(), Text.same("key"));
    private static final byte[] ROWS = ("key,name\n" + "a,b\n".repeat(10_000)).getBytes(UTF_8);

    private final Capacity small = new Capacity(14 << 20);

    @Test
    void aTableThatCanBeStreamedMayStillBeTooLargeToKeep() {
        try (Capacity.Share streaming = small.open();
                TableFile file = TableFile.open(new ByteArrayInputStream(ROWS), ReadOptions.NONE)) {
            assertThat(file.table(HEADINGS).size()).isEqualTo(10_000);
        }
        try (Capacity.Share keeping = small.open()) {
            assertThatThrownBy(() -> TableCall.trial(
                            new ByteArrayInputStream(ROWS),
                            ReadOptions.NONE,
                            (file, reading) -> file.table(HEADINGS).size(),
                            size -> size))
                    .isInstanceOfSatisfying(
                            Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE));
        }
    }
}
