package org.esgrating.bench.scoring;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Scorecard;
import org.kie.dmn.api.core.DMNContext;
import org.kie.dmn.api.core.DMNModel;
import org.kie.dmn.api.core.DMNResult;
import org.kie.dmn.api.core.DMNRuntime;
import org.kie.dmn.core.internal.utils.DMNRuntimeBuilder;
import org.kie.internal.io.ResourceFactory;

/** A {@link DmnModel}, compiled once on KIE. */
final class DmnScorecard {

    private final DMNRuntime runtime;
    private final DMNModel model;

    DmnScorecard(Scorecard scorecard) {
        runtime = DMNRuntimeBuilder.fromDefaults()
                .buildConfiguration()
                .fromResources(
                        List.of(ResourceFactory.newReaderResource(new StringReader(new DmnModel(scorecard).xml()))))
                .getOrElseThrow(IllegalStateException::new);
        model = runtime.getModels().get(0);
    }

    /** The answers as KIE takes them. */
    static Map<String, Object> variables(Map<String, Value> answers) {
        Map<String, Object> variables = new HashMap<>();
        answers.forEach((id, value) -> variables.put(DmnModel.variable(id), plain(value)));
        return variables;
    }

    DMNResult evaluate(Map<String, Object> variables) {
        DMNContext context = runtime.newContext();
        variables.forEach(context::set);
        return runtime.evaluateAll(model, context);
    }

    private static Object plain(Value value) {
        if (value instanceof Value.Decimal decimal) {
            return decimal.number();
        }
        return value instanceof Value.Word word ? word.text() : ((Value.Flag) value).yes();
    }
}
