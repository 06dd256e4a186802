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
import org.esgrating.capacity.StrangerLimit;
import org.esgrating.http.HttpSender;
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

    private static final Pattern ADDRESS = Pattern.compile("(((?:/ws)?/v1/([a-z]+))(?:/soap12)?)/?");

    private final transient Map<String, Contract> contracts = new ConcurrentHashMap<>();
    private final transient WsdlRequests wsdls = new WsdlRequests();

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
        Matcher address = ADDRESS.matcher(path);
        Contract contract = address.matches() ? contract(request.getServletContext(), address.group(3)) : null;
        if (contract == null) {
            chain.doFilter(request, response);
        } else if (request.getMethod().equals("POST")) {
            serve(contract, address.group(2), request, response, chain);
        } else if (WsdlRequests.asksForSingleWsdl(request)) {
            wsdls.answer(contract.wsdl(), request, response);
        } else {
            handOver(address.group(1), request, response, chain);
        }
    }

    private static void serve(
            Contract contract,
            String service,
            HttpServletRequest request,
            HttpServletResponse response,
            FilterChain chain)
            throws IOException, ServletException {
        SoapCall call = new SoapCall(
                RequestIds.of(request),
                Language.preferredBy(request.getHeader("Accept-Language")),
                SoapVersion.ofContentType(request.getContentType()));
        WsSecurity security = call.headers().security();
        Capacity.Share share = Capacity.OF_NODE.open();
        StrangerLimit.Visit visit =
                StrangerLimit.OF_NODE.open(new HttpSender(request, () -> checkCredentials(security, request)));
        call.enter();
        try (share;
                visit) {
            SoapBody sent = SoapBody.of(request);
            ByteArrayInputStream body =
                    EnvelopeCheck.run(contract, call, sent, () -> signIn(service, security, request, response));
            String charset = sent.charset();
            if (call.hasStrayElements()) {
                body = StrayElements.moved(contract, body, charset);
                charset = "UTF-8";
            }
            handOver(
                    service + call.version().portSuffix,
                    new CheckedRequest(request, body, call.version(), charset),
                    new ResponseUnlessFailed(response, call),
                    chain);
        } catch (RuntimeException failure) {
            call.fail(failure);
        } finally {
            call.leave();
        }
        Throwable failure = call.failure();
        if (failure != null) {
            SoapFault fault = SoapFault.of(failure, call.requestId());
            fault.outcome().noteOn(request);
            fault.send(call, request, response);
        }
    }

    private static void handOver(
            String port, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (port.equals(request.getServletPath())) {
            chain.doFilter(request, response);
        } else {
            request.getRequestDispatcher(port).forward(request, response);
        }
    }

    /** Every service but scoring needs an account: a UsernameToken or, with none, the Authorization header. */
    private static void signIn(
            String service, WsSecurity security, HttpServletRequest request, HttpServletResponse response) {
        security.checkTimestamps();
        if (service.endsWith("/scoring") && !AccessSettings.current().scoringNeedsAccount()) {
            return;
        }
        HttpSignIn signIn = SoapCall.bean(HttpSignIn.class);
        if (security.hasToken()) {
            security.signIn(signIn, request, response);
        } else {
            signIn.withHeader(request, response);
        }
    }

    private static void checkCredentials(WsSecurity security, HttpServletRequest request) {
        HttpSignIn signIn = SoapCall.bean(HttpSignIn.class);
        if (security.hasToken()) {
            security.checkPassword(signIn, request);
        } else {
            signIn.checkHeader(request);
        }
    }

    // Both servers unpack a WAR, so its contracts are files.
    private @Nullable Contract contract(ServletContext context, String service) {
        return contracts.computeIfAbsent(service, name -> {
            String wsdl = context.getRealPath("/WEB-INF/wsdl/" + name + ".wsdl");
            return wsdl != null && Files.exists(Path.of(wsdl)) ? Contract.read(Path.of(wsdl)) : null;
        });
    }
}
