package org.esgrating.bench.fuzz;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.esgrating.scoring.Refusal;
import org.esgrating.ws.soap.SoapParsers;

/** The parsers under test. Whatever the input, each must give a result or a refusal, and nothing else. */
public enum Targets {
    CELLS(TableParsers::cells, () -> Seeds.own("cells.txt")),
    TABLES(TableParsers::subjects, () -> Seeds.own("subjects.csv")),
    COHORTS(TableParsers::cohort, () -> Seeds.examples("forbes-cohort.csv", "infragreen-results.csv")),
    XLSX(parts -> TableParsers.subjects(Workbooks.zip(parts)), () -> Seeds.own("xlsx.txt")),
    ODS(parts -> TableParsers.subjects(Workbooks.zip(parts)), () -> Seeds.own("ods.txt")),
    /** An .xls and a ZIP archive as they are, so that the containers themselves get damaged. */
    CONTAINERS(TableParsers::subjects, Workbooks::whole),
    NAMES(TextParsers::names, () -> Seeds.own("names.txt")),
    FIELDS(TextParsers::fields, () -> Seeds.own("fields.txt")),
    DEFINITIONS(DefinitionParsers::whole, () -> Seeds.own("definition.yaml")),
    EXTENSIONS(DefinitionParsers::extension, () -> Seeds.own("extension.yaml")),
    JSON(
            JsonParsers::request,
            () -> Seeds.examples("nkr-government.json", "forbes-cohort.json", "infragreen-results.json")),
    SOAP(SoapParsers::request, () -> Seeds.own("soap-11.txt", "soap-mtom.txt"));

    final Consumer<byte[]> parser;
    final Supplier<List<byte[]>> seeds;

    Targets(Consumer<byte[]> parser, Supplier<List<byte[]>> seeds) {
        this.parser = parser;
        this.seeds = seeds;
    }

    /** Jazzer calls it first. It fails on a seed that is refused, which would leave most of the parser unexplored. */
    public static void fuzzerInitialize() {
        chosen().seeds.get().forEach(chosen().parser);
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        try {
            chosen().parser.accept(input);
        } catch (Refusal expected) {
            // A refusal is a right answer to bad input.
        }
    }

    private static Targets chosen() {
        return valueOf(System.getProperty("fuzz.target"));
    }
}
