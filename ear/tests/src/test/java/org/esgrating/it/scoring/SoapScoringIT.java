package org.esgrating.it.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scoring service's contract, ports, encodings and languages. */
class SoapScoringIT {

    private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");
    private static final String REASON = "Выдуманный спор о зарплате & <долгах>";
    private static final String REGION =
            "<s:ScoreRequest>%s<s:methodology>bik</s:methodology><s:profile>region</s:profile>"
                    + "<s:asOf>2026-03-01+14:00</s:asOf><s:answer id='population'><c:number>1200000</c:number></s:answer>"
                    + "<s:answer id='s.life.years'><c:number>74.2</c:number>" + Soap.element("c:reason", REASON)
                    + "</s:answer>"
                    + "<s:answer id='area-km2'/>%s</s:ScoreRequest>";

    @Test
    void theWsdlLeadsToEverySchemaAndToTwoWorkingPorts() {
        String wsdl = Http.to(Soap.SCORING + "?wsdl").get().expect(200).text();

        List<String> ports = attributes(" location", wsdl);
        assertThat(ports).hasSize(2).allMatch(port -> port.startsWith(Http.baseUrl()));
        for (Soap version : Soap.values()) {
            SoapReply reply = version.call(
                            Http.to(URI.create(ports.get(version.ordinal()))), "<s:ListMethodologiesRequest/>")
                    .ok();
            assertThat(reply.texts("methodology/id")).contains("bik", "expert-ra", "nkr");
        }
        Set<String> schemas = new HashSet<>();
        fetchSchemas(wsdl, schemas);
        assertThat(schemas).hasSizeGreaterThanOrEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"bik, region", "bik, industrial", "expert-ra, non-financial", "nkr, non-financial"})
    void theQuestionnaireHasTheQuestionsThatRestHas(String methodology, String profile) {
        SoapReply reply = Soap.V11
                .call(
                        "<s:GetQuestionnaireRequest><s:methodology>%s</s:methodology><s:profile>%s</s:profile></s:GetQuestionnaireRequest>"
                                .formatted(methodology, profile))
                .ok();
        JsonObject rest = Http.to("/api/v1/methodologies/" + methodology + "/questionnaire?profile=" + profile)
                .get()
                .expect(200)
                .json();

        assertThat(reply.texts("section/group/question/id"))
                .isNotEmpty()
                .isEqualTo(rest.getJsonArray("sections").stream()
                        .flatMap(section -> section.asJsonObject().getJsonArray("groups").stream())
                        .flatMap(group -> group.asJsonObject().getJsonArray("questions").stream())
                        .map(question -> question.asJsonObject().getString("id"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "V11, windows-1251, '; charset=windows-1251', ''",
        "V11, windows-1251, '', '<?xml version=\"1.0\" encoding=\"windows-1251\"?>'",
        "V12, windows-1251, '; charset=\"Windows-1251\"; action=\"x\"', '<?xml version=\"1.0\" encoding=\"windows-1251\"?>'",
        "V12, windows-1251, '', '<?xml version=\"1.0\" encoding=\"windows-1251\"?>'",
        "V11, UTF-8, '; charset=utf-8', '\uFEFF<?xml version=\"1.0\"?>'",
        "V11, UTF-16, '; charset=utf-16', ''",
        "V12, UTF-8, '', ''"
    })
    void keepsRussianTextInAnyDeclaredEncoding(Soap version, String charset, String parameters, String prolog) {
        byte[] body = (prolog + version.envelope(REGION.formatted("", ""))).getBytes(Charset.forName(charset));

        SoapReply reply = new SoapReply(version, Http.to(Soap.SCORING).post(version.mediaType + parameters, body)).ok();

        assertThat(reply.all("result/trace").get(0).getTextContent()).contains(REASON);
    }

    @Test
    void coverageIsSentOnlyWhenAskedForAndItsWarningAlways() {
        SoapReply released = Soap.V11.call(REGION.formatted("", "")).ok();
        SoapReply asked = Soap.V11
                .call(REGION.formatted("", "<s:coverage>true</s:coverage>"))
                .ok();

        assertThat(released.all("result/coverage")).isEmpty();
        assertThat(released.texts("result/warning/code")).containsExactly("incomplete");
        assertThat(asked.texts("result/coverage/answered")).containsExactly("2");
        assertThat(asked.texts("result/coverage/asked")).containsExactly("69");
    }

    @Test
    void refusesAnEncodingThatIsNotTheDeclaredOne() {
        byte[] body = Soap.V11.envelope(REGION.formatted("", "")).getBytes(WINDOWS_1251);

        for (String type : List.of("text/xml", "text/xml; charset=utf-8", "text/xml; charset=no-such")) {
            SoapReply reply = new SoapReply(Soap.V11, Http.to(Soap.SCORING).post(type, body));
            assertThat(reply.clientFault("unreadable")).containsExactly("body unreadable");
            assertThat(reply.text("faultstring")).contains("windows-1251");
        }
    }

    @Test
    void theLanguageElementOutranksTheHeaderAndRussianIsTheDefault() {
        String disclaimer = "provenance/disclaimer";

        assertThat(Soap.V11
                        .call(Http.to(Soap.SCORING), REGION.formatted("", ""))
                        .ok()
                        .text(disclaimer))
                .startsWith("Независимый");
        assertThat(Soap.V11.call(REGION.formatted("", "")).ok().text(disclaimer))
                .startsWith("An independent");
        assertThat(Soap.V11
                        .call(REGION.formatted("<c:language>ru</c:language>", ""))
                        .ok()
                        .text(disclaimer))
                .startsWith("Независимый");
    }

    @Test
    void takesADateAsWrittenAndLeavesTheTraceOutWhenAsked() {
        SoapReply reply =
                Soap.V12.call(REGION.formatted("", "<s:trace>false</s:trace>")).ok();

        assertThat(reply.text("result/asOf")).isEqualTo("2026-03-01");
        assertThat(reply.all("result/trace")).isEmpty();
    }

    private static void fetchSchemas(String document, Set<String> seen) {
        for (String location : attributes("schemaLocation", document)) {
            if (seen.add(location)) {
                fetchSchemas(Http.to(URI.create(location)).get().expect(200).text(), seen);
            }
        }
    }

    private static List<String> attributes(String name, String xml) {
        return Pattern.compile(name + "=\"([^\"]+)\"")
                .matcher(xml)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
