package org.esgrating.it.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fails when a change would break a client of a released version. The terms of that version are in config/released. */
class CompatibilityIT {

    // Other beans are internal, but for three that the first release recorded.
    private static final Pattern SERVICE =
            Pattern.compile("(\\w+Service|DemoAccounts|EditionWriter|ExpiryRecorder)\\.java");

    private static final String API = """
            {"paths": {"/a": {"post": {
              "requestBody": {"content": {"application/json": {"schema": {"$ref": "#/components/schemas/In"}}}},
              "responses": {"200": {"content": {"application/json": {"schema":
                {"required": ["grade"], "properties": {"grade": {"type": "string"}}}}}}}}}},
             "components": {"schemas": {"In": {"required": [], "properties": {"kind": {"enum": ["x", "y"]}}}}}}""";
    private static final String SCHEMA = """
            <schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='t'><complexType name='T'><sequence>
            <element name='a' type='date' minOccurs='0'/></sequence></complexType></schema>""";

    @Test
    void restKeepsItsTerms() throws IOException {
        assertKept(
                "rest.txt",
                RestTerms.of(Http.to("/api/v1/openapi.json").get().expect(200).json()),
                RestBreaks::between);
    }

    @Test
    void soapKeepsItsTerms() throws Exception {
        List<String> documents = new ArrayList<>();
        for (Path file : files("ws/src/main/webapp/WEB-INF/wsdl")) {
            documents.add(Files.readString(file));
        }
        assertKept("soap.txt", SoapTerms.of(documents));
    }

    @Test
    void servicesKeepTheirMethods() throws Exception {
        Terms terms = new Terms();
        Path sources = Project.file("ejb/src/main/java");
        for (Path file : files("ejb/src/main/java")) {
            if (SERVICE.matcher(file.getFileName().toString()).matches()
                    && Files.readString(file).contains("\n@Stateless")) {
                String name =
                        sources.relativize(file).toString().replace(".java", "").replace('/', '.');
                for (Method method :
                        Class.forName(name, false, getClass().getClassLoader()).getMethods()) {
                    if (method.getDeclaringClass() != Object.class && !Modifier.isStatic(method.getModifiers())) {
                        terms.promise(
                                (name + ": " + method.toGenericString()).replaceAll("\\b([a-z]+\\.)+(?=[A-Z])", ""));
                    }
                }
            }
        }
        assertKept("services.txt", terms);
    }

    @ParameterizedTest
    @CsvSource({"In, Renamed, false", "grade, mark, true"})
    void aSchemaMayBeRenamedButNotItsField(String from, String to, boolean breaks) {
        tellsBreakingRestChangesFromSafeOnes(from, to, breaks);
    }

    @Test
    void aFieldThatMayBeNullNeedNotBeRequiredButMustStay() {
        String nullable = API.replace("\"type\": \"string\"", "\"nullable\": true");
        String optional = nullable.replace("[\"grade\"]", "[]");
        Terms released = RestTerms.of(json(nullable));

        assertThat(RestBreaks.between(released, RestTerms.of(json(optional)))).isEmpty();
        assertThat(RestBreaks.between(released, RestTerms.of(json(optional.replace("grade", "mark")))))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /a                     | /b                                  | true
            "required": []         | "required": ["kind"]                | true
            "x", "y"               | "x"                                 | true
            "required": ["grade"]  | "required": []                      | true
            "type": "string"       | "type": "number"                    | true
            "type": "string"       | "type": "string", "nullable": true  | true
            "post": {              | "post": {"security": [{"basic": []}], | true
            "x", "y"               | "x", "y", "z"                       | false
            {"kind":               | {"more": {"required": ["a"]}, "kind": | false
            """)
    void tellsBreakingRestChangesFromSafeOnes(String from, String to, boolean breaks) {
        List<String> found = RestBreaks.between(RestTerms.of(json(API)), RestTerms.of(json(API.replace(from, to))));
        assertThat(!found.isEmpty()).as("%s", found).isEqualTo(breaks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type='date'    | type='string'                                 | true
            minOccurs='0'  | minOccurs='1'                                 | true
            </sequence>    | <element name='b'/></sequence>                | true
            <sequence>     | <sequence><element name='b' minOccurs='0'/>   | true
            </sequence>    | <element name='b' minOccurs='0'/></sequence>  | false
            """)
    void tellsBreakingSoapChangesFromSafeOnes(String from, String to, boolean breaks) throws Exception {
        List<String> found = SoapTerms.of(List.of(SCHEMA.replace(from, to))).breaksSince(SoapTerms.of(List.of(SCHEMA)));
        assertThat(!found.isEmpty()).as("%s", found).isEqualTo(breaks);
    }

    private static void assertKept(String file, Terms now) throws IOException {
        assertKept(file, now, (released, present) -> present.breaksSince(released));
    }

    /** Recording comes after the check, so it can add terms and never hide a break. */
    private static void assertKept(String file, Terms now, BiFunction<Terms, Terms, List<String>> breaks)
            throws IOException {
        Path released = Project.file("config/released/" + file);
        assertThat(breaks.apply(Terms.parse(Files.readString(released)), now)).isEmpty();
        if (System.getenv("RECORD_RELEASE") != null) {
            Files.writeString(released, now.text());
        }
        assertThat(Terms.parse(Files.readString(released)).lines())
                .as("%s lacks new terms; record them by running this test with RECORD_RELEASE=1", released)
                .containsAll(now.lines());
    }

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> tree = Files.walk(Project.file(folder))) {
            return tree.filter(Files::isRegularFile).toList();
        }
    }

    private static JsonObject json(String text) {
        return Json.createReader(new StringReader(text)).readObject();
    }
}
