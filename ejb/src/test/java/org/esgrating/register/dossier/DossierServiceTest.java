package org.esgrating.register.dossier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.junit.jupiter.api.Test;

class DossierServiceTest extends DossierFixture {
    private static final String LIFE = "s.life.years";

    @Test
    void editsOfDifferentAnswersAtOnceAreAllKeptWithTheirAuthors() {
        Map<String, String> questions = Map.of("vera", "population", "gleb", "area-km2", "dina", LIFE);
        List<Supplier<?>> edits = new ArrayList<>();
        questions.forEach((name, question) -> edits.add(() -> {
            analyst(name);
            return dossiers.edit(staff, edit(question, question.equals(LIFE) ? "70" : "50000", null));
        }));

        assertThat(race(edits)).containsOnly("done");

        Dossier dossier = get(staff);
        questions.forEach((name, question) ->
                assertThat(dossier.authorship().get(question).setBy()).isEqualTo(name));
        assertThat(dossier.faults()).isEmpty();
        assertThat(dossier.coverage().answered()).isEqualTo(3);
        assertThat(dossier.range().best().standing().score())
                .isGreaterThan(dossier.range().worst().standing().score());
    }

    @Test
    void aFaultyEditNamesEveryFaultAndStoresNothing() {
        DossierEdit edit = new DossierEdit(
                Submission.of(Map.of("population", number("1200000"), LIFE, Value.YES)),
                Map.of("no-such", "Росстат"),
                Map.of("area-km2", "2026-03-02"),
                Map.of(),
                List.of());

        assertThat(refusal(() -> dossiers.edit(staff, edit)))
                .containsExactlyInAnyOrder(
                        "INVALID", LIFE + " wrong-type", "no-such unknown-question", "area-km2 out-of-range");
        assertThat(get(staff).submission().answers()).isEmpty();
    }

    @Test
    void aBlankRemovesAnAnswerAndZeroIsOne() {
        answer(staff, LIFE, "74.2");
        answer(staff, "s.unemployment.pct", "0");

        assertThat(answer(staff, LIFE, null).submission().answers())
                .isEqualTo(Map.of("s.unemployment.pct", number("0")));
    }

    @Test
    void theProfileMustFitTheEntity() {
        assertThat(refusal(() -> dossiers.create(NewDossier.blank(region, "bik", "industrial"), null)))
                .containsExactly("INVALID", "profile wrong-profile");
    }

    @Test
    void onlyAnAnalystWritesAndOnlyWithinTheAccountsEntities() {
        services.caller.become("boris", Roles.COMMITTEE);
        assertThat(get(staff).allowedActions()).isEmpty();
        assertThat(refusal(() -> dossiers.edit(staff, edit(LIFE, "70", null)))).startsWith("FORBIDDEN");
        services.caller.become("bank", Roles.READER);
        assertThat(refusal(() -> dossiers.get(staff))).startsWith("FORBIDDEN");
        services.caller.become("portal", Roles.ANALYST).limitTo(region + 1);
        assertThat(refusal(() -> dossiers.get(staff))).startsWith("FORBIDDEN");
        assertThat(tx(() -> dossiers.list(null, null, null, 0, null)).total()).isZero();
    }

    @Test
    void aPendingProposalFreezesTheDossierAndItsCancellingReopensIt() {
        answerSome(staff);
        long first = propose(staff);
        assertThat(refusal(() -> dossiers.edit(staff, edit(LIFE, "70", null))))
                .containsExactly("CONFLICT", "dossier wrong-state");
        assertThat(refusal(() -> propose(staff))).startsWith("CONFLICT");

        tx(() -> proposals.cancel(first, null, null));
        answer(staff, LIFE, "70");
        approve(propose(staff));

        assertThat(get(staff).row().stage()).isEqualTo(Stage.APPROVED);
        assertThat(tx(() -> proposals.get(first)).assessment().submission().answers())
                .containsEntry(LIFE, number("74.2"));
    }

    @Test
    void aRepeatedProposalUnderOneKeyIsMadeOnce() {
        answerSome(staff);
        Supplier<Long> propose = () -> services.get(DossierProposalService.class)
                .propose(staff, DossierProposal.PLAIN, "once")
                .proposal()
                .id();

        assertThat(tx(propose)).isEqualTo(tx(propose));
    }

    @Test
    void lastYearsAnswersAreMarkedUntilConfirmedAndANewFigureDropsTheOldSource() {
        answerSome(staff);
        Map<String, String> sources = Map.of(LIFE, "Росстат", "population", "Перепись");
        tx(() ->
                dossiers.edit(staff, new DossierEdit(Submission.of(Map.of()), sources, Map.of(), Map.of(), List.of())));
        approve(propose(staff));

        NewDossier next = new NewDossier(region, "bik", null, true, Submission.of(Map.of()));
        DossierKey second = DossierKey.of(tx(() -> dossiers.create(next, null)).id());
        tx(() -> dossiers.edit(second, DossierEdit.confirming(List.of("population"))));
        Dossier dossier = answer(second, LIFE, "75");

        assertThat(Stream.of("population", LIFE, "area-km2")
                        .map(id -> dossier.authorship().get(id).state()))
                .containsExactly(AnswerState.ENTERED, AnswerState.ENTERED, AnswerState.CARRIED);
        assertThat(dossier.sources()).isEqualTo(Map.of("population", "Перепись"));
    }
}
