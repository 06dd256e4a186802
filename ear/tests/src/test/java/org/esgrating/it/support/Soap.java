package org.esgrating.it.support;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.stream.Collectors;

/** A SOAP version, and hand-written requests in it. The prefixes s (scoring), r (ratings) and c (common) are bound. */
public enum Soap {
    V11("http://schemas.xmlsoap.org/soap/envelope/", "text/xml"),
    V12("http://www.w3.org/2003/05/soap-envelope", "application/soap+xml");

    public static final String SCORING = "/ws/v1/scoring";

    public final String namespace;
    public final String mediaType;

    Soap(String namespace, String mediaType) {
        this.namespace = namespace;
        this.mediaType = mediaType;
    }

    public String envelope(String request) {
        return "<e:Envelope xmlns:e='" + namespace + "' xmlns:s='urn:esgrating.org:ws:scoring:v1'"
                + " xmlns:r='urn:esgrating.org:ws:ratings:v1' xmlns:c='urn:esgrating.org:ws:common:v1'>"
                + "<e:Body>" + request + "</e:Body></e:Envelope>";
    }

    /** Sends a request element to the scoring service, asking for English. */
    public SoapReply call(String request) {
        return call(Http.to(SCORING).language("en"), request);
    }

    public SoapReply call(Http address, String request) {
        return new SoapReply(this, address.post(mediaType + "; charset=utf-8", envelope(request)));
    }

    /** The answers, reasons and borrowings of a REST request, as elements {@code prefix:answer}. */
    public static String answers(String prefix, JsonObject request) {
        StringBuilder xml = new StringBuilder();
        request.getJsonObject("answers")
                .forEach((id, value) -> xml.append("<%s:answer id='%s'>%s%s%s</%1$s:answer>"
                        .formatted(
                                prefix,
                                id,
                                value(value),
                                note("reason", request.get("reasons"), id),
                                note("borrowedFrom", request.get("borrowed"), id))));
        return xml.toString();
    }

    /** The SOAP form of a REST score request. */
    public static String scoreRequest(String methodology, JsonObject request) {
        String asOf = request.containsKey("asOf") ? element("s:asOf", request.getString("asOf")) : "";
        return "<s:ScoreRequest>" + element("s:methodology", methodology)
                + element("s:profile", request.getString("profile")) + asOf + answers("s", request)
                + "</s:ScoreRequest>";
    }

    public static String element(String name, String text) {
        return "<" + name + ">" + text.replace("&", "&amp;").replace("<", "&lt;") + "</" + name + ">";
    }

    private static String note(String name, JsonValue notes, String id) {
        return notes instanceof JsonObject byId && byId.containsKey(id) ? element("c:" + name, byId.getString(id)) : "";
    }

    private static String value(JsonValue value) {
        return switch (value.getValueType()) {
            case TRUE, FALSE -> element("c:yesNo", value.toString());
            case NUMBER ->
                element("c:number", ((JsonNumber) value).bigDecimalValue().toPlainString());
            case STRING -> {
                String text = ((JsonString) value).getString();
                yield element(text.matches("\\d{4}-\\d\\d-\\d\\d") ? "c:date" : "c:option", text);
            }
            case ARRAY ->
                value.asJsonArray().getValuesAs(JsonString::getString).stream()
                        .map(item -> element("c:item", item))
                        .collect(Collectors.joining("", "<c:list>", "</c:list>"));
            case NULL, OBJECT -> "";
        };
    }
}
