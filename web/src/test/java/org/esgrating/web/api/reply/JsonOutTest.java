package org.esgrating.web.api.reply;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonOutTest {

    @Test
    void writesNumbersWithNoExponent() {
        String json = written(
                Language.RU,
                out -> out.put("a", new BigDecimal("1E-7"))
                        .put("b", Value.of(new BigDecimal("1.2E+6")))
                        .put("c", Rational.of(2, 3)));

        assertThat(json).isEqualTo("{\"a\":0.0000001,\"b\":1200000,\"c\":0.666667}");
    }

    @Test
    void writesATextInOneLanguageOrBoth() {
        Text yes = new Text("да", "yes");

        assertThat(written(Language.EN, out -> out.put("a", yes).both("b", yes).both("c", null)))
                .isEqualTo("{\"a\":\"yes\",\"b\":{\"ru\":\"да\",\"en\":\"yes\"},\"c\":null}");
    }

    @ParameterizedTest
    @CsvSource({
        "UNREADABLE, 400",
        "UNAUTHENTICATED, 401",
        "FORBIDDEN, 403",
        "NOT_FOUND, 404",
        "CONFLICT, 409",
        "TOO_LARGE, 413",
        "INVALID, 422",
        "TOO_FREQUENT, 429",
        "UNAVAILABLE, 503"
    })
    void everyKindOfRefusalHasItsStatus(Refusal.Kind kind, int status) {
        Problem problem = Problem.of(new Refusal(kind, "x", "why", new Text("нет", "no")));

        assertThat(written(Language.EN, out -> problem.write(out, "r1")))
                .endsWith("\"status\":" + status + ",\"detail\":\"no\",\"requestId\":\"r1\","
                        + "\"errors\":[{\"id\":\"x\",\"code\":\"why\",\"message\":\"no\"}]}");
    }

    private static String written(Language language, Consumer<JsonOut> fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        JsonOut.write(bytes, language, fields);
        return bytes.toString(UTF_8);
    }
}
