package org.esgrating.scoring.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.esgrating.methodology.Results.faults;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmissionReaderTest {

    private static final Demo DEMO = Demo.plain()
            .withQuestions(
                    "loans: {profiles: [bank], type: number, named(Loans)}, wage: {type: number, named(Wage), borrowable: true}");

    @Test
    void everyFaultComesInOneReplyInTheOrderSent() {
        assertThat(faults(() -> DEMO.score("y=-1 sise=small loans=5 a=2 nothing=-")))
                .containsExactly(
                        "y out-of-range",
                        "sise unknown-question",
                        "loans wrong-profile",
                        "a wrong-type",
                        "nothing unknown-question");
        assertThatThrownBy(() -> DEMO.score("sise=small loans=5"))
                .hasMessageContainingAll("Did you mean \"size\"?", "it is asked of: bank");
    }

    @Test
    void aBlankIsNoAnswerEvenToAnotherProfilesQuestion() {
        assertThat(DEMO.score("a=- b=no loans=-").missing()).containsExactly("a", "x", "y", "size", "wage");
    }

    @ParameterizedTest
    @CsvSource({
        "'', ghost, 1, ghost unknown-question",
        "ghost=1, ghost, 1, ghost unknown-question",
        "a=yes, a, 4001, a too-long",
        "'', a, 4001, a too-long"
    })
    void aReasonMustBeShortAndBelongToAQuestion(String answers, String id, int length, String fault) {
        Submission sent = new Submission(Requests.answers(answers), Map.of(id, "r".repeat(length)), Map.of());

        assertThat(faults(() -> DEMO.score(sent))).containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource({
        "x=1, x, 1, x not-borrowable",
        "'', ghost, 1, ghost unknown-question",
        "'', wage, 1, wage required",
        "wage=1, wage, 0, wage required",
        "wage=1, wage, 501, wage too-long"
    })
    void aBorrowedFigureNeedsAValueAndATerritory(String answers, String id, int length, String fault) {
        Submission sent = new Submission(Requests.answers(answers), Map.of(), Map.of(id, "t".repeat(length)));

        assertThat(faults(() -> DEMO.score(sent))).containsExactly(fault);
    }

    @Test
    void theRefusalListsWhatCanBeBorrowed() {
        Submission sent = new Submission(Requests.answers("x=1"), Map.of(), Map.of("x", "Invented Oblast"));

        assertThatThrownBy(() -> DEMO.score(sent)).hasMessageEndingWith("Those that can: wage.");
        assertThatThrownBy(() -> Demo.plain().score(sent)).hasMessageEndingWith("Those that can: none.");
    }

    @Test
    void moreThanAThousandEntriesAreRefusedAtOnce() {
        assertThat(faults(() -> DEMO.score(Submission.of(many(1001, Value.YES)))))
                .containsExactly("answers over-limit");
        assertThat(faults(() -> DEMO.score(new Submission(Map.of(), many(1001, "r"), Map.of()))))
                .containsExactly("reasons over-limit");
        assertThat(faults(() -> DEMO.score(new Submission(Map.of(), Map.of(), many(1001, "t")))))
                .containsExactly("borrowed over-limit");
        assertThat(faults(() -> DEMO.score(Submission.of(many(1000, Value.YES)))))
                .hasSize(1000);
    }

    @Test
    void onlyTheFirstFiftyUnknownIdsGetASuggestion() {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> DEMO.score(Submission.of(many(60, Value.YES))));

        assertThat(refusal.faults())
                .filteredOn(fault -> fault.message().en().contains("Did you mean"))
                .hasSize(50);
    }

    private static <T> Map<String, T> many(int count, T value) {
        return IntStream.range(0, count).boxed().collect(Collectors.toMap(i -> "size" + i, i -> value));
    }
}
