package org.esgrating.it.rating;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.esgrating.it.support.User;

/** Calls to the SOAP ratings service, with requests that are written by hand. */
final class Register {

    static final String ADDRESS = "/ws/v1/ratings";

    private Register() {}

    /** Calls an operation over SOAP 1.1, with a UsernameToken. */
    static SoapReply call(User user, String operation, String content) {
        String envelope =
                Soap.V11.envelope(request(operation, content)).replace("<e:Body>", user.securityHeader() + "<e:Body>");
        return new SoapReply(Soap.V11, Http.to(ADDRESS).language("en").post("text/xml; charset=utf-8", envelope));
    }

    /** Calls an operation that must succeed, with these names and values. */
    static SoapReply ok(User user, String operation, Object... namesAndValues) {
        return call(user, operation, fields(namesAndValues)).ok();
    }

    static String request(String operation, String content) {
        return within(Character.toUpperCase(operation.charAt(0)) + operation.substring(1) + "Request", content);
    }

    static String fields(Object... namesAndValues) {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            xml.append(Soap.element("r:" + namesAndValues[i], String.valueOf(namesAndValues[i + 1])));
        }
        return xml.toString();
    }

    static String within(String element, String content) {
        return "<r:" + element + ">" + content + "</r:" + element + ">";
    }

    static JsonObject json(String text) {
        return Json.createReader(new StringReader(text)).readObject();
    }

    /** The content of a request that proposes, under nkr, what these fields propose over REST. */
    static String proposal(long entity, LocalDate date, String restFields) {
        return fields("entity", entity, "methodology", "nkr") + within("decision", decision(date, restFields));
    }

    static String decision(LocalDate date, String restFields) {
        JsonObject sent = json(Desk.proposal(0, date, restFields));
        return copy(sent, "action", "date", "reason", "deviation", "deviationReason", "profile")
                + (sent.containsKey("answers") ? Soap.answers("r", sent) : "")
                + copy(sent, "outlook", "incidentDate", "governanceFailure", "ground", "revenueFallPct");
    }

    /** Proposes and approves, and returns the approval's reply. */
    static SoapReply act(Desk desk, String proposal) {
        return ok(
                desk.member,
                "approveProposal",
                "id",
                call(desk.analyst, "propose", proposal).ok().text("id"));
    }

    static long entity(User author, Object... namesAndValues) {
        return Long.parseLong(call(author, "createEntity", within("entity", fields(namesAndValues)))
                .ok()
                .text("id"));
    }

    private static String copy(JsonObject from, String... names) {
        return Stream.of(names)
                .filter(from::containsKey)
                .map(name ->
                        fields(name, from.get(name) instanceof JsonString text ? text.getString() : from.get(name)))
                .collect(Collectors.joining());
    }
}
