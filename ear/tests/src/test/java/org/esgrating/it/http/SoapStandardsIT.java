package org.esgrating.it.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import org.esgrating.it.servers.SuiteServer;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

/** What SOAP stacks and gateways put around a request: headers, MTOM, and other spellings of an address. */
class SoapStandardsIT {

    private static final String RATINGS = "/ws/v1/ratings";
    private static final String WHO_AM_I = "<r:GetOwnUserRequest/>";
    private static final String LIST = "<s:ListMethodologiesRequest/>";
    private static final String WSS = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-";
    private static final String ADDRESSING = " xmlns:a='http://www.w3.org/2005/08/addressing' e:mustUnderstand='1'";

    private final User bank = User.with("reader");

    @ParameterizedTest
    @EnumSource(Soap.class)
    void anUnknownEnvelopeIsAVersionMismatch(Soap version) {
        Reply reply = Http.to(Soap.SCORING)
                .post(version.mediaType, version.envelope(LIST).replace(version.namespace, "urn:another"));

        assertThat(code(new SoapReply(version, reply.expect(500)))).endsWith(":VersionMismatch");
        assertThat(reply.text()).contains("SupportedEnvelope", Soap.V11.namespace, Soap.V12.namespace);
    }

    @ParameterizedTest
    @EnumSource(Soap.class)
    void aHeaderThatIsNotUnderstoodOutranksTheSchema(Soap version) {
        String header = "<g:Route xmlns:g='urn:gateway' e:mustUnderstand='1'%s/>";
        SoapReply reply = call(version, Http.to(Soap.SCORING), header.formatted(""), "<s:ScoreRequest/>");

        assertThat(code(reply)).endsWith(":MustUnderstand");
        assertThat(reply.http().expect(500).text().contains("qname=\"n:Route\""))
                .isEqualTo(version == Soap.V12);
        assertThat(reply.all("*/Refusal")).isEmpty();
        call(version, Http.to(Soap.SCORING), header.formatted(forGateway(version)), LIST)
                .ok();
    }

    @ParameterizedTest
    @EnumSource(Soap.class)
    void aGatewaysOwnSecurityHeaderIsNotRead(Soap version) {
        String gateway = security(forGateway(version), token("gateway", "its own", "") + timestamp(-600));
        String own = security("", token(bank.name(), bank.password(), ""));

        assertThat(call(version, Http.to(RATINGS), gateway + own, WHO_AM_I)
                        .ok()
                        .http()
                        .text())
                .contains(bank.name());
        assertThat(call(version, bank.to(RATINGS), gateway, WHO_AM_I)
                        .ok()
                        .http()
                        .text())
                .contains(bank.name());
        call(version, Http.to(RATINGS), gateway, WHO_AM_I).http().expect(401);
    }

    @ParameterizedTest
    @EnumSource(Soap.class)
    void aReplyOrAFaultAnswersAddressingAndATimestamp(Soap version) {
        String headers = "<a:Action" + ADDRESSING + ">any</a:Action><a:MessageID" + ADDRESSING
                + ">urn:a&amp;b</a:MessageID>" + security("", timestamp(60));

        assertThat(call(version, Http.to(Soap.SCORING), headers, LIST)
                        .ok()
                        .http()
                        .text())
                .contains(">urn:esgrating.org:ws:scoring:v1:Scoring:listMethodologiesResponse<")
                .contains(">urn:a&amp;b</wsa:RelatesTo>", "<wsu:Expires>");
        SoapReply fault = call(version, Http.to(Soap.SCORING), headers, "<s:ScoreRequest/>");
        assertThat(fault.clientFault("invalid")).isNotEmpty();
        assertThat(fault.http().text()).contains(":Scoring:score:Fault:Refusal<", "RelatesTo", "<wsu:Expires>");
        assertThat(version.call(LIST).ok().http().text()).doesNotContain("wsa:", "wsse:");
    }

    @Test
    void aReplyCannotBeDemandedElsewhere() {
        String header = "<a:ReplyTo" + ADDRESSING + "><a:Address>urn:elsewhere</a:Address></a:ReplyTo>";

        assertThat(code(call(Soap.V12, Http.to(Soap.SCORING), header, LIST))).endsWith(":MustUnderstand");
    }

    @Test
    void anExpiredTimestampAndARepeatedNonceAreRefusedIfTheOperatorAsks() {
        SuiteServer.assumeSetting("ESG_SOAP_REFUSE_REPLAYS");
        String nonce = "<w:Nonce>" + UUID.randomUUID() + "</w:Nonce><u:Created>" + Instant.now() + "</u:Created>";
        String header = security("", token(bank.name(), bank.password(), nonce));
        String expired = security("", timestamp(-1) + token(bank.name(), bank.password(), ""));

        call(Soap.V11, Http.to(RATINGS), header, WHO_AM_I).ok();
        assertThat(call(Soap.V11, Http.to(RATINGS), header, WHO_AM_I).clientFault("unauthenticated"))
                .containsExactly("UsernameToken.Nonce nonce-repeated");
        assertThat(call(Soap.V11, Http.to(RATINGS), expired, WHO_AM_I).clientFault("unauthenticated"))
                .containsExactly("Timestamp message-expired");
    }

    @ParameterizedTest
    @EnumSource(Soap.class)
    void mtomIsTakenWithNoAttachments(Soap version) {
        String type = "multipart/related; type=\"application/xop+xml\"; boundary=\"uuid:1\"; start-info=\""
                + version.mediaType + "\"";
        String part = "\r\n--uuid:1\r\nContent-Type: application/xop+xml; charset=UTF-8\r\n\r\n"
                + version.envelope("\r\n" + LIST);

        new SoapReply(version, Http.to(Soap.SCORING).post(type, part + "\r\n--uuid:1--")).ok();
        for (String broken : List.of(part, part + part + "\r\n--uuid:1--", "")) {
            assertThat(new SoapReply(version, Http.to(Soap.SCORING).post(type, broken)).clientFault("unreadable"))
                    .containsExactly("body unreadable");
        }
    }

    @Test
    void anIdentifierMayTakeTheNamespaceOfTheLanguageBeforeIt() {
        String search =
                "<r:SearchEntitiesRequest><c:language>en</c:language><%s:inn>12</%1$s:inn></r:SearchEntitiesRequest>";

        assertThat(Soap.V11.call(bank.to(RATINGS), search.formatted("c")).clientFault("invalid"))
                .isEqualTo(
                        Soap.V11.call(bank.to(RATINGS), search.formatted("r")).clientFault("invalid"));
    }

    @ParameterizedTest
    @EnumSource(Soap.class)
    void anAddressMayEndInASlash(Soap version) {
        version.call(Http.to(Soap.SCORING + "/"), LIST).ok();
        version.call(bank.to(RATINGS + "/soap12/"), WHO_AM_I).ok();
        version.call(Http.to(RATINGS + "/"), WHO_AM_I).http().expect(401);

        assertThat(Http.to(RATINGS + "/?wsdl").get().expect(200).text())
                .isEqualTo(Http.to(RATINGS + "?wsdl").get().text());
        assertThat(Http.to("/ws/v1/nothing/").get().expect(404).text()).contains(RATINGS);
    }

    @ParameterizedTest
    @ValueSource(strings = {Soap.SCORING, RATINGS})
    void aSingleWsdlNeedsNoOtherFile(String service) throws Exception {
        Reply single = Http.to(service + "?singleWsdl").get().expect(200);
        NodeList schemas = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(single.bytes()))
                .getElementsByTagNameNS(XMLConstants.W3C_XML_SCHEMA_NS_URI, "schema");
        DOMSource[] sources = IntStream.range(0, schemas.getLength())
                .mapToObj(i -> new DOMSource(schemas.item(i)))
                .toArray(DOMSource[]::new);

        assertThatCode(() -> SchemaFactory.newDefaultInstance().newSchema(sources))
                .doesNotThrowAnyException();
        assertThat(single.text())
                .contains(Http.baseUrl() + service + "/soap12\"")
                .doesNotContain("schemaLocation", "wsp:Policy");
        assertThat(Http.to(service + "?singleWsdl&soap=1.1").get().expect(200).text())
                .contains(Http.baseUrl() + service + "\"")
                .doesNotContainIgnoringCase("soap12");
        assertThat(Http.to(service + "?singleWsdl&soap=2").get().expect(400).text())
                .contains("soap=1.1");
    }

    private static SoapReply call(Soap version, Http address, String headers, String request) {
        String envelope = version.envelope(request).replace("<e:Body>", "<e:Header>" + headers + "</e:Header><e:Body>");
        return new SoapReply(version, address.post(version.mediaType + "; charset=utf-8", envelope));
    }

    private static String code(SoapReply fault) {
        return Objects.requireNonNullElse(fault.text("faultcode"), String.valueOf(fault.text("Code/Value")));
    }

    private static String forGateway(Soap version) {
        return version == Soap.V11 ? " e:actor='urn:gateway'" : " e:role='urn:gateway'";
    }

    private static String security(String target, String content) {
        return "<w:Security e:mustUnderstand='1' xmlns:w='" + WSS + "secext-1.0.xsd' xmlns:u='" + WSS
                + "utility-1.0.xsd'" + target + ">" + content + "</w:Security>";
    }

    private static String token(String name, String password, String more) {
        return "<w:UsernameToken>" + Soap.element("w:Username", name) + Soap.element("w:Password", password) + more
                + "</w:UsernameToken>";
    }

    private static String timestamp(long secondsLeft) {
        Instant expires = Instant.now().plusSeconds(secondsLeft);
        return "<u:Timestamp><u:Created>" + expires.minusSeconds(60) + "</u:Created><u:Expires>" + expires
                + "</u:Expires></u:Timestamp>";
    }
}
