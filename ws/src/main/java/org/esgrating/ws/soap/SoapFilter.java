package org.esgrating.ws.soap;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.access.AccessSettings;
import org.esgrating.access.HttpSignIn;
import org.esgrating.capacity.Capacity;
import org.esgrating.request.RequestIds;
import org.esgrating.scoring.Language;
import org.jspecify.annotations.Nullable;

/**
 * Stands before every endpoint. It refuses what is malformed, over a limit or against the schema, hands the rest to
 * the port of its SOAP version, and writes every fault. So both servers' runtimes behave alike.
 */
// For the single WAR. The EAR gives this module the context root /ws, and maps the filter in web.xml.
@WebFilter("/ws/v1/*")
public class SoapFilter extends HttpFilter {

    private static final Pattern ADDRESS = Pattern.compile("((?:/ws)?/v1/([a-z]+))(?:/soap12)?");
    private static final Pattern CHARSET =
            Pattern.compile(";\\s*charset\\s*=\\s*\"?([^\";\\s]+)", Pattern.CASE_INSENSITIVE);

    private final transient Map<String, Contract> contracts = new ConcurrentHashMap<>();

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Matcher address = ADDRESS.matcher(request.getServletPath());
        Contract contract = request.getMethod().equals("POST") && address.matches()
                ? contract(request.getServletContext(), address.group(2))
                : null;
        if (contract == null) {
            chain.doFilter(request, response);
            return;
        }
        SoapCall call = new SoapCall(
                RequestIds.of(request),
                Language.preferredBy(request.getHeader("Accept-Language")),
                SoapVersion.ofContentType(request.getContentType()));
        Capacity.Share share = Capacity.OF_NODE.open();
        call.enter();
        try (share) {
            String charset = charset(request.getHeader("Content-Type"));
            ByteArrayInputStream body = EnvelopeCheck.run(
                    contract,
                    call,
                    request.getInputStream(),
                    charset,
                    () -> signIn(address.group(2), call, request, response));
            HttpServletRequest checked = new CheckedRequest(request, body, call.version(), charset);
            HttpServletResponse unlessFailed = new ResponseUnlessFailed(response, call);
            String port = address.group(1) + call.version().portSuffix;
            if (port.equals(request.getServletPath())) {
                chain.doFilter(checked, unlessFailed);
            } else {
                request.getRequestDispatcher(port).forward(checked, unlessFailed);
            }
        } catch (RuntimeException failure) {
            call.fail(failure);
        } finally {
            call.leave();
        }
        Throwable failure = call.failure();
        if (failure != null) {
            SoapFault fault = SoapFault.of(failure, call.requestId());
            fault.outcome().noteOn(request);
            fault.send(call, response);
        }
    }

    /** Every service but scoring needs an account: a UsernameToken or, with none, the Authorization header. */
    private static void signIn(
            String service, SoapCall call, HttpServletRequest request, HttpServletResponse response) {
        if (service.equals("scoring") && !AccessSettings.current().scoringNeedsAccount()) {
            return;
        }
        HttpSignIn signIn = SoapCall.bean(HttpSignIn.class);
        if (call.token().isPresent()) {
            call.token().signIn(signIn, request, response);
        } else {
            signIn.withHeader(request, response);
        }
    }

    // Both servers unpack a WAR, so its contracts are files.
    private @Nullable Contract contract(ServletContext context, String service) {
        return contracts.computeIfAbsent(service, name -> {
            String wsdl = context.getRealPath("/WEB-INF/wsdl/" + name + ".wsdl");
            return wsdl != null && Files.exists(Path.of(wsdl)) ? Contract.read(Path.of(wsdl)) : null;
        });
    }

    private static @Nullable String charset(@Nullable String contentType) {
        Matcher parameter = CHARSET.matcher(Objects.requireNonNullElse(contentType, ""));
        return parameter.find() ? parameter.group(1) : null;
    }
}
