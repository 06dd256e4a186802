package org.esgrating.ws.soap;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;

/** Answers {@code ?singleWsdl}. The runtime answers {@code ?wsdl} itself. */
final class WsdlRequests {

    private static final String SOAP_11 = "soap=1.1";
    private static final String POLICY = "policy=username-token";
    private static final String SINGLE = "singlewsdl";

    private final Map<SingleWsdl.Variant, SingleWsdl> made = new ConcurrentHashMap<>();

    static boolean asksForSingleWsdl(HttpServletRequest request) {
        return request.getMethod().equals("GET") && parameters(request).contains(SINGLE);
    }

    void answer(Path wsdl, HttpServletRequest request, HttpServletResponse response) throws IOException {
        List<String> parameters = parameters(request);
        for (String parameter : parameters) {
            if (!Set.of(SINGLE, SOAP_11, POLICY).contains(parameter)) {
                Text message = Text.of(
                        "Параметр %s неизвестен. Вместе с singleWsdl допускаются %s и %s.",
                        "The parameter %s is unknown. Allowed beside singleWsdl: %s and %s.",
                        Text.quoted(parameter),
                        SOAP_11,
                        POLICY);
                UnknownAddress.refuse(request, response, HttpServletResponse.SC_BAD_REQUEST, message);
                return;
            }
        }
        SingleWsdl.Variant variant =
                new SingleWsdl.Variant(wsdl, parameters.contains(SOAP_11), parameters.contains(POLICY));
        String url = request.getRequestURL().toString();
        String origin = url.substring(0, url.indexOf('/', url.indexOf("//") + 2));
        response.setContentType("text/xml;charset=utf-8");
        response.getOutputStream()
                .write(made.computeIfAbsent(variant, SingleWsdl::new).at(origin).getBytes(UTF_8));
    }

    private static List<String> parameters(HttpServletRequest request) {
        return Stream.of(Objects.toString(request.getQueryString(), "").split("&"))
                .map(parameter -> parameter.toLowerCase(Locale.ROOT).replaceFirst("=$", ""))
                .filter(parameter -> !parameter.isEmpty())
                .toList();
    }
}
