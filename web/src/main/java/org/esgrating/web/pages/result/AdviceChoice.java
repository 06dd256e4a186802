package org.esgrating.web.pages.result;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.advice.Preference;
import org.esgrating.advice.Wishes;
import org.esgrating.web.pages.shell.RequestParameters;

/** What the controls of {@code ways.xhtml} ask of advice. Unlike the API, the pages are practical by default. */
@Named
@RequestScoped
public class AdviceChoice {

    @Inject
    HttpServletRequest request;

    @Inject
    RequestParameters parameters;

    public Wishes wishes() {
        String[] locked = request.getParameterValues("locked");
        return new Wishes(
                parameters.optional("target"),
                locked == null ? List.of() : Stream.of(locked).distinct().toList(),
                isPractical() ? Preference.PRACTICAL : Preference.FEWEST_CHANGES);
    }

    public boolean isPractical() {
        return !parameters.text("prefer").equals(Preference.FEWEST_CHANGES.id());
    }
}
