package org.esgrating.register.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.entity.Drafts;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.esgrating.table.read.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DossierTablesTest extends DossierFixture {
    private static final String TABLE = """
            name,oktmo,population,s.life.years
            ВЫДУМАННАЯ область,,1200000,74.2
            Старое название,11000000,900000,71
            Новая область,,500000,70
            Ошибочная область,,400000,много
            """;

    private final DossierTableService tables = services.get(DossierTableService.class);

    @Test
    void rowsAreMatchedByIdentifierOrNameAndFillOnlyTheGapsOfADossierInWork() {
        long coded = create(Drafts.place("region", "Северный край", "11000000", null));
        answer(staff, "population", "1300000");

        StartedDossiers started = start(TABLE, false);

        assertThat(started.results())
                .extracting(
                        StartedDossiers.StartedRow::entity,
                        StartedDossiers.StartedRow::created,
                        row -> row.errors().isEmpty())
                .containsExactly(
                        tuple(region, false, true),
                        tuple(coded, true, true),
                        tuple(null, false, false),
                        tuple(null, false, false));
        assertThat(get(staff).submission().answers())
                .isEqualTo(Map.of("population", number("1300000"), "s.life.years", number("74.2")));
        assertThat(get(staff).sources()).isEqualTo(Map.of("s.life.years", "Росстат"));
    }

    @Test
    void missingEntitiesAreAddedOnRequestAndASecondSendingAddsNothing() {
        assertThat(start(TABLE, true).created()).isEqualTo(2);

        assertThat(start(TABLE, true).created()).isZero();
        assertThat(tx(() -> dossiers.list(null, "bik", Stage.OPEN, 0, null)).total())
                .isEqualTo(3);
    }

    @Test
    void aNameThatTwoEntitiesShareMatchesNeither() {
        create(Drafts.place("region", "Выдуманная область", null, null));

        assertThat(start(TABLE, true).results().get(0).errors())
                .extracting(Fault::code)
                .containsExactly("ambiguous-entity");
    }

    @Test
    void aRespondentsFileIsReadWholeOrNotAtAll() {
        DossierKey respondent = invite(staff);

        assertThat(refusal(() -> fill(respondent, "name,population,correction.social\nОбласть,1200000,-1\n")))
                .containsExactly("FORBIDDEN", "correction.social staff-only");
        assertThat(get(staff).submission().answers()).isEmpty();
        assertThat(fill(respondent, "name,population,s.life.years\nОбласть,1200000,74.2\n")
                        .answersRead())
                .isEqualTo(2);
        assertThat(get(staff).authorship().get("population").state()).isEqualTo(AnswerState.ANSWERED);
    }

    @Test
    void theRespondentsTemplateAsksNothingThatIsTheAnalysts() {
        DossierKey respondent = invite(staff);

        assertThat(tx(() -> dossiers.questionnaire(respondent)).sections())
                .extracting(Section::id)
                .containsExactly("subject", "E", "S", "G");
        ByteArrayOutputStream template = new ByteArrayOutputStream();
        tx(() -> tables.template(respondent)).write(template, Language.RU);
        try (ReceivedFile file = received(template.toByteArray())) {
            assertThat(tx(() -> tables.fill(respondent, file, ReadOptions.NONE)).answersRead())
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bik, industrial, e.air.weight-multiplier, e.air.level",
        "nkr, non-financial, e.weight, g.risk.system",
        "nkr, government, s.one-off-damage.date, s.access",
        "expert-ra, non-financial, e.air.best-technology, g.transparency.audited"
    })
    void weightsAndAdjustmentsWithinASectionAreTheAnalystsToo(
            String methodology, String profile, String analysts, String fact) {
        Questionnaire whole = services.get(Catalog.class).scorecard(methodology).questionnaire(profile);

        assertThat(whole.question(analysts)).isPresent();
        assertThat(RespondentQuestions.of(whole)).contains(fact).doesNotContain(analysts);
    }

    private StartedDossiers start(String csv, boolean addEntities) {
        try (ReceivedFile file = received(csv.getBytes(UTF_8))) {
            return tx(() -> tables.start(
                    new TableStart("bik", "region", "Росстат", null, addEntities, ReadOptions.NONE), file));
        }
    }

    private FilledDossier fill(DossierKey key, String csv) {
        try (ReceivedFile file = received(csv.getBytes(UTF_8))) {
            return tx(() -> tables.fill(key, file, ReadOptions.NONE));
        }
    }
}
