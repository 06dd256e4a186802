package org.esgrating.register.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.register.RegisterFixture;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.table.rank.ForbesTable;
import org.esgrating.table.rank.InfragreenTable;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.RowAccount;
import org.esgrating.table.score.ScoredTable;
import org.esgrating.table.score.TableRequest;
import org.esgrating.table.score.TableScorer;
import org.junit.jupiter.api.Test;

/** Every table in examples/ works as it is, with no parameter. */
class ExampleTablesTest extends RegisterFixture {
    private static final Path EXAMPLES = Path.of("..", "examples");

    @Test
    void noExampleIsLeftOut() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".csv")))
                    .containsExactlyInAnyOrder(
                            "bik-regions.csv",
                            "entities.csv",
                            "forbes-cohort.csv",
                            "infragreen-results.csv",
                            "portfolio.csv");
        }
    }

    @Test
    void eachIsReadWholeWithNoWarning() {
        List<FromTable<?>> read = List.of(
                TableCall.trial(
                        open("forbes-cohort.csv"),
                        ReadOptions.NONE,
                        (file, reading) -> ForbesTable.read(file, null, reading),
                        request -> Forbes.EDITION.rank(request, false)),
                TableCall.trial(
                        open("infragreen-results.csv"),
                        ReadOptions.NONE,
                        (file, reading) -> InfragreenTable.read(file, CohortOptions.NONE, reading),
                        request -> Infragreen.EDITION.rank(request, false)),
                tx(() -> services.get(EntityTableService.class).preview(open("entities.csv"), ReadOptions.NONE, null)),
                TableCall.trial(open("portfolio.csv"), ReadOptions.NONE, PositionTable::read, table -> table));

        assertThat(read).allSatisfy(each -> {
            assertThat(each.warnings()).isEmpty();
            assertThat(each.rowAccount().used()).isEqualTo(each.rowAccount().total() - 1);
        });
    }

    @Test
    void everyRegionIsScored() {
        try (ScoredTable table = new TableScorer()
                .open(
                        date -> Bik.METHOD.builtIn(),
                        LocalDate.of(2026, 3, 1),
                        open("bik-regions.csv"),
                        TableRequest.DEFAULT)) {
            table.forEach(row -> assertThat(row.errors()).isEmpty());

            assertThat(table.rowAccount()).isEqualTo(new RowAccount(4, 1, 3, 0, 0, List.of()));
        }
    }

    private static InputStream open(String name) {
        try {
            return new ByteArrayInputStream(Files.readAllBytes(EXAMPLES.resolve(name)));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
