package org.esgrating.bench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.advice.AdviceRequest;
import org.esgrating.advice.Adviser;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.names.CompanyNames;
import org.esgrating.names.NearNames;
import org.esgrating.register.entity.Scheme;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.EditionReader;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.table.read.Headings;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.score.ScoredTable;
import org.esgrating.table.score.TableRequest;
import org.esgrating.table.score.TableScorer;

/** The parsers under test. Whatever the input, each must give a result or a refusal, and nothing else. */
public enum Targets {

    /** Numbers, per cents, dates, yes/no and identifiers, as a cell may hold them. */
    CELLS("1 234,5\n12,5%\n−0.3\n15.03.2025\n2025-03-15\n45731\nда\nн/д\n1e5\n770431125") {
        @Override
        void parse(byte[] input) {
            String cell = new String(input, UTF_8);
            Dates.parse(cell);
            Language.preferredBy(cell);
            byte[] table = ("key;value\n" + cell.replaceAll("(?m)^", "k;")).getBytes(UTF_8);
            Headings headings = Headings.of(List.of("key"), List.of("value"), Text.same("key"));
            try (TableFile file = TableFile.open(new ByteArrayInputStream(table), ReadOptions.NONE)) {
                file.table(headings).forEach(row -> {
                    row.number("value", 1);
                    row.perCent("value", 1);
                    row.date("value", 1);
                    row.yesNo("value", 1);
                    row.checkedIdentifier(
                            "value", 1, text -> Scheme.INN.read(text).isPresent());
                });
            }
        }
    },

    /** Encoding, separator, header and notes of a table of subjects. */
    TABLES(
            "sep=;\nTitle\n\nkey;name;profile;asOf;population;s.life.years;s.degrees.pct;e.strategy.level\nr1;\"Край\";region;01.03.2026;1 500 700;73,7;12%;strong\n\n1) note\n") {
        @Override
        void parse(byte[] input) {
            try (ScoredTable table = SCORER.open(
                    date -> Bik.METHOD.builtIn(), TODAY, new ByteArrayInputStream(input), TableRequest.DEFAULT)) {
                table.forEach(row -> {});
            }
        }
    },

    NAMES("ПАО «Ромашка»\nPомашка, ООО\nОбщество с ограниченной ответственностью \"Ёлка\"\n7704311252") {
        @Override
        void parse(byte[] input) {
            List<String> lines = new String(input, UTF_8).lines().toList();
            lines.forEach(Scheme::recognise);
            lines.forEach(CompanyNames::key);
            NearNames.among(
                    lines.stream().map(CompanyNames::normalise).distinct().toList());
        }
    },

    /** A definition that loads must also score and advise. */
    DEFINITIONS(resource("/fuzz/definition.yaml")) {
        @Override
        void parse(byte[] input) {
            Edition edition = EditionReader.read(new String(input, UTF_8), blueprint -> (grading, answers, asOf) -> {});
            for (Profile profile : edition.about().profiles()) {
                ScoreRequest empty = new ScoreRequest(profile.id(), TODAY, Submission.of(Map.of()));
                new Adviser(edition, AdviceRequest.of(empty, null), TODAY).advice();
                edition.score(empty, TODAY, true);
            }
        }
    };

    private static final LocalDate TODAY = LocalDate.of(2026, 3, 1);
    private static final TableScorer SCORER = new TableScorer();

    final String seed;

    Targets(String seed) {
        this.seed = seed;
    }

    abstract void parse(byte[] input);

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        try {
            valueOf(System.getProperty("fuzz.target")).parse(input);
        } catch (Refusal expected) {
            // A refusal is a right answer to bad input.
        }
    }

    private static String resource(String name) {
        try (InputStream in = Targets.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
