package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Refusal;
import org.esgrating.web.pages.shell.Addresses;
import org.esgrating.web.pages.shell.InputParser;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The choices that the register's pages take from their address. */
@Named
@RequestScoped
public class Query {

    @Inject
    RequestParameters parameters;

    @Inject
    HttpServletRequest request;

    /** Null if it is blank. */
    public @Nullable LocalDate date(String name) {
        String typed = parameters.optional(name);
        return typed == null ? null : InputParser.date(name, typed);
    }

    /** Null if it is blank. */
    public @Nullable Long id(String name) {
        return parameters.optional(name) == null ? null : parameters.whole(name);
    }

    /** Null if it is blank. */
    public <C extends Coded> @Nullable C choice(String name, C[] constants) {
        String id = parameters.optional(name);
        return id == null
                ? null
                : Coded.find(constants, id)
                        .orElseThrow(() -> new Refusal(
                                Refusal.Kind.INVALID, List.of(Coded.unknown(name, id, List.of(constants)))));
    }

    /** This page's address, for a form to post to. */
    public String getAddress() {
        return Addresses.local(request.getRequestURI() + "?" + Objects.toString(request.getQueryString(), ""));
    }

    /** This page's address without some parameters, named with commas between. It is ready for another to be added. */
    public String without(String names) {
        List<String> left = List.of(names.split(",", -1));
        return request.getRequestURI() + "?"
                + Stream.of(Objects.toString(request.getQueryString(), "").split("&"))
                        .filter(pair -> !pair.isEmpty() && !left.contains(pair.split("=", -1)[0]))
                        .map(pair -> pair + "&")
                        .collect(Collectors.joining());
    }
}
