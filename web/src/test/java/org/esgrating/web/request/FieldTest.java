package org.esgrating.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Value;
import org.junit.jupiter.api.Test;

class FieldTest {

    private final RequestReader in = new RequestReader();

    @Test
    void readsEveryType() {
        Field body = json(
                "{'t': 'да', 'f': false, 'n': 0.10, 'w': 3.0, 'd': '2024-02-29', 'i': '2026-03-01T09:00:00+03:00', 'c': 'en', 'l': ['a'], 'z': null}");

        assertThat(body.get("t").requiredText()).isEqualTo("да");
        assertThat(body.get("f").flag(true)).isFalse();
        assertThat(body.get("n").decimal()).isEqualTo(new BigDecimal("0.10"));
        assertThat(body.get("w").whole(1, 3, 1)).isEqualTo(3);
        assertThat(body.get("d").date()).isEqualTo(LocalDate.of(2024, 2, 29));
        assertThat(body.get("i").instant()).isEqualTo(Instant.parse("2026-03-01T06:00:00Z"));
        assertThat(body.get("c").choice(List.of(Language.values()), Language::tag))
                .isEqualTo(Language.EN);
        assertThat(body.get("l").list(Field::text)).containsExactly("a");
        assertThat(body.get("z").text()).isNull();
        assertThat(body.get("absent").map(Field::text)).isEmpty();
        in.check();
    }

    @Test
    void gathersEveryFaultUnderItsPath() {
        Field body = json(
                "{'rows': [{'n': '1'}, null, {'n': 1e41, 'nn': 1}, 5], 'f': 'true', 'w': 1.5, 'd': '2025-02-29', 'c': 'de', 'm': []}");

        body.get("rows").list(row -> row.allow("n").get("n").required().decimal());
        body.get("f").flag();
        body.get("w").whole(0, 9);
        body.get("d").date();
        body.get("c").choice(List.of(Language.values()), Language::tag);
        body.get("m").map(Field::text);
        body.get("name").requiredText();

        assertThat(faults())
                .containsExactly(
                        "rows[0].n wrong-type",
                        "rows[1] required",
                        "rows[2].nn unknown-field",
                        "rows[2].n out-of-range",
                        "rows[3] wrong-type",
                        "f wrong-type",
                        "w out-of-range",
                        "d wrong-type",
                        "c unknown-option",
                        "m wrong-type",
                        "name required");
    }

    @Test
    void suggestsTheFieldThatWasMeant() {
        json("{'asof': 1}").allow("profile", "asOf");

        assertThatThrownBy(in::check).hasMessageContaining("Did you mean \"asOf\"?");
    }

    @Test
    void passesAnyValueOnAsAnAnswer() {
        Map<String, Value> answers = json("{'a': true, 'b': 1.50, 'c': 'x', 'd': [], 'e': null, 'f': [1], 'g': {}}")
                .map(Field::answer);

        assertThat(answers.values())
                .startsWith(
                        Value.YES,
                        Value.of(new BigDecimal("1.50")),
                        Value.of("x"),
                        new Value.Items(List.of()),
                        Value.BLANK);
        assertThat(List.of(answers.get("f"), answers.get("g"))).hasOnlyElementsOfType(Value.Unusable.class);
    }

    @Test
    void readsTypesOutOfAQueryString() {
        Field query = in.query(
                Map.of(
                        "f",
                        List.of("false"),
                        "n",
                        List.of("20"),
                        "at",
                        List.of("2026-03-01T09:00:00 03:00"),
                        "e",
                        List.of("")),
                "f",
                "n",
                "at",
                "e");

        assertThat(query.get("f").flag(true)).isFalse();
        assertThat(query.get("n").whole(1, 100, 50)).isEqualTo(20);
        assertThat(query.get("at").instant()).isEqualTo(Instant.parse("2026-03-01T06:00:00Z"));
        assertThat(query.get("e").isPresent()).isFalse();
        in.check();
    }

    @Test
    void refusesARepeatedOrUnknownParameter() {
        in.query(Map.of("a", List.of("1", "2"), "b", List.of("1")), "a");

        assertThat(faults()).containsExactly("a duplicate", "b unknown-field");
    }

    @Test
    void anEmptyBodyIsRefusedUnlessItIsOptional() {
        assertThat(in.optionalJson(InputStream.nullInputStream(), Bodies.SMALL)
                        .get("a")
                        .isPresent())
                .isFalse();
        assertThatThrownBy(() -> json("")).hasMessageContaining("empty");
    }

    private Field json(String body) {
        return in.json(new ByteArrayInputStream(body.replace('\'', '"').getBytes(UTF_8)), Bodies.SMALL);
    }

    private List<String> faults() {
        return catchThrowableOfType(Refusal.class, in::check).faults().stream()
                .map(fault -> fault.id() + " " + fault.code())
                .toList();
    }
}
