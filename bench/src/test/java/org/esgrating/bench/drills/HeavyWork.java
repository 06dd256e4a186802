package org.esgrating.bench.drills;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * One kind of heavy request, with invented data.
 *
 * @param firstSize the size to try first, in the units that the name gives
 * @param outcomes the statuses that it may get once it is admitted
 */
record HeavyWork(
        String name, String path, String type, int firstSize, IntFunction<byte[]> body, Set<Integer> outcomes) {

    private static final String JSON = "application/json";
    private static final String XML = "text/xml; charset=utf-8";
    private static final String METHODOLOGIES = "/api/v1/methodologies/";
    private static final Set<Integer> OK = Set.of(200);
    private static final int FIRST_OKTMO = 10_000_000;

    static List<HeavyWork> all() throws IOException {
        JsonObject employer = Json.createReader(new StringReader(example("forbes-cohort.json")))
                .readObject()
                .getJsonArray("participants")
                .getJsonObject(0);
        String region = example("bik-region.json");
        List<String> table = example("bik-regions.csv").lines().toList();
        String cells = table.get(1).substring(table.get(1).indexOf(','));
        return List.of(
                json(
                        "Forbes participants, with traces",
                        METHODOLOGIES + "forbes/rank",
                        10_000,
                        OK,
                        size -> "{\"participants\": [" + rows(size, ",", i -> participant(employer, i)) + "]}"),
                json(
                        "INFRAGREEN results, with traces",
                        METHODOLOGIES + "infragreen/rank",
                        100_000,
                        OK,
                        HeavyWork::results),
                soap("INFRAGREEN results over SOAP", 100_000, OK, HeavyWork::resultsInXml),
                // Later imports are refused, since they repeat the first one's identifiers.
                json(
                        "imported entities",
                        "/api/v1/entities/import",
                        100_000,
                        Set.of(201, 409, 422),
                        HeavyWork::entities),
                json("positions of a portfolio", "/api/v1/portfolio", 100_000, OK, HeavyWork::positions),
                new HeavyWork(
                        "rows of a CSV",
                        METHODOLOGIES + "bik/score",
                        "text/csv",
                        1000,
                        size -> bytes(table.get(0) + "\n" + rows(size, "\n", i -> i + cells)),
                        OK),
                new HeavyWork(
                        "positions in a CSV, with bad identifiers, as a workbook",
                        "/api/v1/portfolio?format=xlsx",
                        "text/csv",
                        100_000,
                        size -> bytes("key,inn,exposure\n" + rows(size, "\n", "loan-%1$d,%1$d,%1$d"::formatted)),
                        OK),
                new HeavyWork(
                        "long texts in a workbook",
                        METHODOLOGIES + "bik/score?profile=region",
                        "application/octet-stream",
                        6000,
                        HeavyWork::workbook,
                        OK),
                json("PDF report", METHODOLOGIES + "bik/report", 1, OK, size -> region),
                json(
                        "empty JSON objects",
                        METHODOLOGIES + "forbes/rank?trace=false",
                        2_000_000,
                        Set.of(413, 422),
                        size -> "{\"participants\": [" + "{},".repeat(size) + "{}]}"),
                json(
                        "letters of one JSON string",
                        METHODOLOGIES + "infragreen/rank",
                        20_000_000,
                        Set.of(422),
                        size -> "{\"base\": \"" + "x".repeat(size) + "я\"}"),
                soap(
                        "letters of one XML text",
                        20_000_000,
                        Set.of(500),
                        size -> "<base>" + "x".repeat(size) + "я</base>"),
                new HeavyWork(
                        "values in a YAML definition",
                        "/api/v1/edition-proposals?methodology=nkr",
                        "application/yaml",
                        990_000,
                        size -> bytes("id: [" + "0,".repeat(size) + "0]"),
                        Set.of(413, 422)));
    }

    private static HeavyWork json(String name, String path, int size, Set<Integer> outcomes, IntFunction<String> body) {
        return new HeavyWork(name, path, JSON, size, each -> bytes(body.apply(each)), outcomes);
    }

    private static HeavyWork soap(String name, int size, Set<Integer> outcomes, IntFunction<String> content) {
        String envelope = """
                <e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>
                <RankRequest xmlns="urn:esgrating.org:ws:scoring:v1"><methodology>infragreen</methodology>%s</RankRequest>
                </e:Body></e:Envelope>""";
        return new HeavyWork(
                name, "/ws/v1/scoring", XML, size, each -> bytes(envelope.formatted(content.apply(each))), outcomes);
    }

    private static String participant(JsonObject employer, int number) {
        return Json.createObjectBuilder(employer)
                .add("key", "invented-" + number)
                .add(
                        "answers",
                        Json.createObjectBuilder(employer.getJsonObject("answers"))
                                .add("headcount", 24_000 + number))
                .build()
                .toString();
    }

    private static String results(int size) {
        String result = "{\"name\": \"Вымышленная компания %1$d\", \"source\": \"3\", \"value\": 0.%1$d}";
        return "{\"base\": \"2023\", \"sources\": [{\"id\": \"3\", \"max\": 1}], \"results\": ["
                + rows(size, ",", result::formatted) + "]}";
    }

    private static String resultsInXml(int size) {
        String result =
                "<result><name>Вымышленная компания %1$d</name><source>3</source><value>0.%1$d</value></result>";
        return "<base>2023</base><source><id>3</id><max>1</max></source>" + rows(size, "", result::formatted);
    }

    private static String entities(int size) {
        String entity = "{\"kind\": \"city\", \"name\": \"Вымышленный город %1$d\", \"oktmo\": \"%1$d\"}";
        return "{\"entities\": [" + rows(size, ",", i -> entity.formatted(FIRST_OKTMO + i)) + "]}";
    }

    private static String positions(int size) {
        String position = "{\"key\": \"loan-%1$d\", \"oktmo\": \"%1$d\", \"exposure\": %1$d.50}";
        return "{\"positions\": [" + rows(size, ",", i -> position.formatted(FIRST_OKTMO + i)) + "]}";
    }

    /** The texts are in a column that is not read, but a workbook keeps all its texts together. */
    private static byte[] workbook(int size) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Drill", "1.0")) {
            Worksheet sheet = book.newWorksheet("Regions");
            sheet.value(0, 0, "key");
            sheet.value(0, 1, "population");
            sheet.value(0, 2, "remark");
            for (int row = 1; row <= size; row++) {
                sheet.value(row, 0, row);
                sheet.value(row, 1, 1_000_000);
                sheet.value(row, 2, row + "я" + "x".repeat(10_000));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static String rows(int count, String separator, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(separator));
    }

    private static String example(String name) throws IOException {
        return Files.readString(Path.of("../examples", name));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
