package org.esgrating.it.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapSchemas;
import org.junit.jupiter.api.Test;

/** The checks that every reply passes would catch a reply that strays. */
class WireIT {

    @Test
    void anUndocumentedFieldIsFoundAtAnyDepth() {
        OpenApi api = OpenApi.fetch();
        String problem = Http.to("/api/v1/methodologies/none").get().expect(404).text();

        assertThatThrownBy(() -> api.assertClosed(
                        api.document().getValue("/components/schemas/Problem"),
                        problem.replace("\"code\"", "\"extra\": 1, \"code\"")))
                .hasMessageContaining("/errors[]/extra");
    }

    @Test
    void anUnknownElementIsFound() {
        String request = "<s:ListMethodologiesRequest/>";
        Reply reply = Soap.V11.call(request).ok().http();
        String grown = reply.text().replaceFirst("</(\\w+:)?methodology>", "<extra/>$0");

        assertThat(grown).contains("<extra/>");
        assertThatThrownBy(() -> SoapSchemas.assertKept(
                        Soap.V11.envelope(request),
                        new Reply(200, reply.headers(), grown.getBytes(StandardCharsets.UTF_8))))
                .hasMessageContaining("extra");
    }
}
