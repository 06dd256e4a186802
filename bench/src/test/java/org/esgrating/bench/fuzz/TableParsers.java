package org.esgrating.bench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.register.entity.Scheme;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.table.rank.ForbesTable;
import org.esgrating.table.rank.InfragreenTable;
import org.esgrating.table.read.Headings;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.score.ScoredTable;
import org.esgrating.table.score.TableRequest;
import org.esgrating.table.score.TableScorer;

/** Reads the fuzzer's input as a user's table. */
final class TableParsers {

    private static final TableScorer SCORER = new TableScorer();

    private TableParsers() {}

    /** Each line as a number, a per cent, money, a date, yes or no, and an identifier. */
    static void cells(byte[] input) {
        byte[] table = ("key;value\n" + new String(input, UTF_8).replaceAll("(?m)^", "k;")).getBytes(UTF_8);
        Headings headings = Headings.of(List.of("key"), List.of("value"), Text.same("key"));
        try (TableFile file = TableFile.open(new ByteArrayInputStream(table), ReadOptions.NONE)) {
            file.table(headings).forEach(row -> {
                row.number("value", 1);
                row.perCent("value", 1);
                row.money("value", 1);
                row.date("value", 1);
                row.yesNo("value", 1);
                row.checkedIdentifier("value", 1, text -> Scheme.INN.read(text).isPresent());
            });
        }
    }

    /** Format, encoding, separator, header, totals and notes of a table of subjects. */
    static void subjects(byte[] input) {
        try (ScoredTable table = SCORER.open(
                date -> Bik.METHOD.builtIn(), Seeds.TODAY, new ByteArrayInputStream(input), TableRequest.DEFAULT)) {
            table.forEach(row -> {});
        }
    }

    /** As INFRAGREEN's results or, failing that, as Forbes participants; what is read is ranked. */
    static void cohort(byte[] input) {
        CohortOptions options = new CohortOptions(null, "2023", ReadOptions.NONE);
        try {
            TableCall.trial(
                    new ByteArrayInputStream(input),
                    ReadOptions.NONE,
                    (file, reading) -> InfragreenTable.read(file, options, reading),
                    request -> Infragreen.EDITION.rank(request, true));
        } catch (Refusal notResults) {
            TableCall.trial(
                    new ByteArrayInputStream(input),
                    ReadOptions.NONE,
                    (file, reading) -> ForbesTable.read(file, null, reading),
                    request -> Forbes.EDITION.rank(request, true));
        }
    }
}
