package org.esgrating.web.capacity;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esgrating.access.HttpSignIn;
import org.esgrating.capacity.Capacity;
import org.esgrating.capacity.StrangerLimit;
import org.esgrating.http.HttpSender;

/** Keeps what a request has claimed of the heap, and its place among strangers' heavy work, until its reply is written. */
public class CapacityFilter extends HttpFilter {

    @Inject
    transient HttpSignIn signIn;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Capacity.Share share = Capacity.OF_NODE.open();
        StrangerLimit.Visit visit =
                StrangerLimit.OF_NODE.open(new HttpSender(request, () -> signIn.checkHeader(request)));
        try (share;
                visit) {
            chain.doFilter(request, response);
        }
    }
}
