package org.esgrating.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Stands before every REST route and SOAP address: unpacks a gzip body, packs the reply, and answers HEAD and
 * If-None-Match. A route may set its own Cache-Control or ETag. The pages are left out, since a packed page that holds
 * a secret beside a visitor's text would give the secret away by its length.
 */
public class TransferFilter extends HttpFilter {

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        EncodedResponse reply = new EncodedResponse(request, response);
        reply.setHeader("Cache-Control", cacheControl(request));
        reply.addHeader("Vary", "Accept-Encoding");
        try (DecodedRequest decoded = new DecodedRequest(request)) {
            chain.doFilter(decoded, reply);
            reply.finish();
        } finally {
            reply.release();
        }
    }

    /** A rating may be suspended at any moment, so a cache must ask before each use. */
    private static String cacheControl(HttpServletRequest request) {
        if (!EncodedResponse.isRead(request)) {
            return "no-store";
        }
        return request.getHeader("Authorization") == null ? "public, no-cache" : "private, no-cache";
    }
}
