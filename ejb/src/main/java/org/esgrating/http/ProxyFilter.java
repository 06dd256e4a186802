package org.esgrating.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.esgrating.access.AccessSettings;

/** Gives a request the scheme that a trusted proxy was called by, so that redirects, Location and a WSDL name it too. */
public class ProxyFilter extends HttpFilter {

    private final transient List<String> trustedProxies;

    public ProxyFilter() {
        this(AccessSettings.current().trustedProxies());
    }

    ProxyFilter(List<String> trustedProxies) {
        this.trustedProxies = trustedProxies;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String forwarded = request.getHeader("X-Forwarded-Proto");
        // Each proxy of a chain may add its own; the first is the one that the client used.
        String scheme =
                forwarded == null ? "" : forwarded.split(",", -1)[0].strip().toLowerCase(Locale.ROOT);
        if ((scheme.equals("https") || scheme.equals("http")) && trustedProxies.contains(request.getRemoteAddr())) {
            ProxiedRequest proxied = new ProxiedRequest(request, scheme);
            chain.doFilter(proxied, new ProxiedResponse(response, proxied));
        } else {
            chain.doFilter(request, response);
        }
    }

    private static final class ProxiedRequest extends HttpServletRequestWrapper {

        private static final Pattern WITH_PORT = Pattern.compile(".*:\\d+");

        private final String scheme;

        ProxiedRequest(HttpServletRequest request, String scheme) {
            super(request);
            this.scheme = scheme;
        }

        @Override
        public String getScheme() {
            return scheme;
        }

        @Override
        public boolean isSecure() {
            return scheme.equals("https");
        }

        @Override
        public int getServerPort() {
            return WITH_PORT.matcher(String.valueOf(getHeader("Host"))).matches() ? super.getServerPort() : usualPort();
        }

        @Override
        @SuppressWarnings("JdkObsolete") // The servlet interface asks for it.
        public StringBuffer getRequestURL() {
            return new StringBuffer(origin()).append(getRequestURI());
        }

        String origin() {
            return scheme + "://" + getServerName() + (getServerPort() == usualPort() ? "" : ":" + getServerPort());
        }

        private int usualPort() {
            return isSecure() ? 443 : 80;
        }
    }

    /** The server would complete a redirect with the scheme of its own port. */
    private static final class ProxiedResponse extends HttpServletResponseWrapper {

        private final ProxiedRequest request;

        ProxiedResponse(HttpServletResponse response, ProxiedRequest request) {
            super(response);
            this.request = request;
        }

        @Override
        public void sendRedirect(String location) throws IOException {
            super.sendRedirect(location.startsWith("/") ? request.origin() + location : location);
        }
    }
}
