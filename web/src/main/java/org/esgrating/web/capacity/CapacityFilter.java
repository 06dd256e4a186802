package org.esgrating.web.capacity;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esgrating.capacity.Capacity;

/** Keeps what a request has claimed of the heap until its reply is written. */
@WebFilter("/*")
public class CapacityFilter extends HttpFilter {

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Capacity.Share share = Capacity.OF_NODE.open();
        try (share) {
            chain.doFilter(request, response);
        }
    }
}
