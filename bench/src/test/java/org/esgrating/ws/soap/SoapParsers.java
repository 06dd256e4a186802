package org.esgrating.ws.soap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import org.esgrating.scoring.Language;

/** Checks the fuzzer's input as {@link SoapFilter} does. It is in this package because the checks are not public. */
public final class SoapParsers {

    private static final Contract SCORING = contract("scoring");
    private static final Contract RATINGS = contract("ratings");

    private SoapParsers() {}

    /** The first line is the Content-Type, and the rest the body. */
    public static void request(byte[] input) {
        String whole = new String(input, ISO_8859_1);
        String type = whole.lines().findFirst().orElse("");
        int start = Math.min(type.length() + 1, input.length);
        Contract contract = whole.contains(RATINGS.namespace()) ? RATINGS : SCORING;
        SoapCall call = new SoapCall("fuzz", Language.EN, SoapVersion.ofContentType(type));
        try {
            SoapBody sent = SoapBody.of(posted(type, new ByteArrayInputStream(input, start, input.length - start)));
            ByteArrayInputStream body = EnvelopeCheck.run(contract, call, sent, () -> {});
            if (call.hasStrayElements()) {
                StrayElements.moved(contract, body, sent.charset());
            }
        } catch (EnvelopeFault refused) {
            throw refused.refusal();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static HttpServletRequest posted(String type, ByteArrayInputStream body) {
        HttpServletRequest unused = request((proxy, method, arguments) -> null);
        ServletInputStream stream = new CheckedRequest(unused, body, SoapVersion.SOAP_11, null).getInputStream();
        return request((proxy, method, arguments) ->
                method.getName().equals("getInputStream") ? stream : arguments[0].equals("Content-Type") ? type : null);
    }

    private static HttpServletRequest request(InvocationHandler answers) {
        return (HttpServletRequest) Proxy.newProxyInstance(
                SoapParsers.class.getClassLoader(), new Class<?>[] {HttpServletRequest.class}, answers);
    }

    private static Contract contract(String service) {
        return Contract.read(Path.of("../ws/src/main/webapp/WEB-INF/wsdl", service + ".wsdl"));
    }
}
