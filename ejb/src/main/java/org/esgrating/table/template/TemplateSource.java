package org.esgrating.table.template;

import org.esgrating.methodology.MethodologyService;
import org.jspecify.annotations.Nullable;

/** A bean that gives the templates of a methodology that needs more than its questionnaire. */
public interface TemplateSource {
    boolean covers(String methodology);

    /**
     * The template for a request as it was sent.
     *
     * @throws Refusal if the methodology has no such profile or shape
     */
    Template template(MethodologyService methodology, @Nullable String profile, @Nullable Shape shape);
}
