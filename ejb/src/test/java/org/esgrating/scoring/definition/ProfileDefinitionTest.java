package org.esgrating.scoring.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.scorecard.Edition;
import org.junit.jupiter.api.Test;

class ProfileDefinitionTest {

    private final Map<String, ProfileDefinition> seen = new HashMap<>();
    private final Edition edition = Demo.plain()
            .withAgency(blueprint -> {
                seen.put(blueprint.profile(), blueprint);
                return (grading, answers, asOf) -> {};
            })
            .edition();
    private final ProfileDefinition city = seen.get("city");

    @Test
    void anAgencyLooksUpWhatItNeedsForEachProfile() {
        assertThat(seen).containsOnlyKeys("city", "bank");
        assertThat(city.findQuestion("x", AnswerType.NUMBER))
                .isEqualTo(edition.scorecard("city").questionnaire().question("x"));
        assertThat(city.findQuestion("ghost", AnswerType.NUMBER)).isEmpty();
        assertThat(city.group("facts").questions()).hasSize(5);
        assertThat(city.node("S").weight()).hasToString("30");
        assertThat(city.grade("B").label()).isEqualTo(Demo.text("Middle"));
        assertThat(city.parameter("top").whole()).isEqualTo(100);
        assertThat(city.ruling("D-2")).isEqualTo("D-2");
    }

    @Test
    void aLookUpThatFailsRefusesTheDefinition() {
        Map<String, ThrowingCallable> lookUps = Map.of(
                "has no question", () -> city.question("ghost", AnswerType.NUMBER),
                "does not fit", () -> city.findQuestion("x", AnswerType.DATE),
                "there is no group", () -> city.group("ghost"),
                "there is no node", () -> city.node("ghost"),
                "the scale has no grade", () -> city.grade("Z"),
                "there is no parameter", () -> city.parameter("ghost"),
                "is not allowed", () -> city.ruling("D-9"));

        lookUps.forEach((message, lookUp) ->
                assertThatThrownBy(lookUp).isInstanceOf(Refusal.class).hasMessageContaining(message));
    }
}
