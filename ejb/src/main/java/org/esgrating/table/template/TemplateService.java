package org.esgrating.table.template;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.MethodologyService;
import org.esgrating.methodology.ScorecardService;
import org.jspecify.annotations.Nullable;

/** The .xlsx templates of every methodology, generated from the editions in force. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class TemplateService {
    @Inject
    Catalog catalog;

    @Inject
    @Any
    Instance<TemplateSource> sources;

    /**
     * A template; a scorecard's has the shape for one subject unless another is asked for.
     *
     * @throws Refusal if there is no such methodology or profile
     */
    public Template template(String methodology, @Nullable String profile, @Nullable Shape shape) {
        MethodologyService service = catalog.service(methodology);
        for (TemplateSource source : sources) {
            if (source.covers(methodology)) {
                return source.template(service, profile, shape);
            }
        }
        ScorecardService scorecard = catalog.scorecard(methodology);
        return new QuestionnaireTemplate(
                        scorecard.about(), scorecard.questionnaire(profile), List.of(TemplateField.AS_OF))
                .template(shape == null ? Shape.SINGLE : shape);
    }
}
