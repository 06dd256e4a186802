package org.esgrating.register.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.register.action.TestRegister.ANALYST;
import static org.esgrating.register.action.TestRegister.MEMBER;
import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.esgrating.names.NameOrder;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.event.EventService;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.report.RatingReportService;
import org.esgrating.register.table.EntityTableService;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Warning;
import org.esgrating.table.read.ReadOptions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A rating answers only to what a second person has approved for its entity. */
class WhoseRatingTest {

    private static final LocalDate PAST = LocalDate.parse("2026-02-01");
    private static final String OGRN = "1999900000010";

    @AutoClose
    private final TestRegister register = new TestRegister();

    private final EntityService entities = register.service(EntityService.class);
    private final EntityProposalService proposals = register.service(EntityProposalService.class);
    private final PortfolioService portfolios = register.service(PortfolioService.class);
    private long plant;
    private StoredRating rating;

    @BeforeEach
    void ratePlant() {
        register.setToday("2026-03-01");
        plant = create(company("Завод", inn(1)));
        rating = new StoredRating(register, plant, "expert-ra");
        rating.act("2026-01-15", Asks.expertRa("ESG-II"));
    }

    @Test
    void aNewIdentifierGivesNoGradeUntilASecondPersonConfirmsIt() {
        amend(ANALYST, plant, company("Завод", inn(2)));
        assertThat(lookUp(inn(2))).isEqualTo("Завод [] [identifier-unconfirmed]");
        assertThat(lookUp(inn(1))).isEqualTo("Завод [ESG-II] [identifier-former]");
        List<Position> positions = List.of(new Position(null, Scheme.INN, inn(2), null));
        for (LocalDate day : Arrays.asList(null, PAST)) {
            PortfolioRow row = register.call(() -> portfolios.assess(positions, null, day))
                    .rows()
                    .get(0);
            assertThat(row.standing("expert-ra").id()).isEqualTo("unrated");
            assertThat(row.fault().code()).isEqualTo("identifier-unconfirmed");
        }

        long waiting = register.call(() -> register.workList.workList(0, null))
                .entities()
                .items()
                .get(0)
                .id();
        assertThat(approval(ANALYST, waiting)).isEqualTo("FORBIDDEN proposal:own-proposal");
        assertThat(approval(MEMBER, waiting)).isEqualTo("accepted");
        assertThat(lookUp(inn(2))).isEqualTo("Завод [ESG-II] []");
        assertThat(Asks.refusalOf(() -> lookUp(inn(1)))).startsWith("NOT_FOUND");
        assertThat(register.call(() -> register.service(EventService.class).feed(0, null, null, null, plant))
                        .events())
                .extracting(event -> event.type() + " " + event.details().get("inn"))
                .containsExactly(
                        "entity-created " + inn(1),
                        "proposal-approved null",
                        "entity-amended " + inn(1) + " → " + inn(2),
                        "proposal-approved null",
                        "identifiers-confirmed " + inn(1) + " → " + inn(2));
    }

    @Test
    void neitherARejectionNorALaterActionConfirmsIt() {
        amend(ANALYST, plant, company("Завод", inn(2)));
        register.call(() -> proposals.reject(latest().id(), null, null));
        rating.act("2026-02-01", Asks.outlook("stable"));
        assertThat(lookUp(inn(2))).isEqualTo("Завод [] [identifier-unconfirmed]");

        long again = register.as("another", () -> proposals.propose(request("identifiers", plant, null), null))
                .id();
        assertThat(approval(ANALYST, again)).isEqualTo("FORBIDDEN proposal:own-proposal");
        assertThat(approval(MEMBER, again)).isEqualTo("accepted");
        assertThat(refusal("identifiers", plant, null)).isEqualTo("CONFLICT entity:nothing-to-confirm");
    }

    @Test
    void aSecondAmendmentOvertakesTheFirstAndBarsBothEditors() {
        amend(ANALYST, plant, withOgrn("Завод", inn(1)));
        long first = register.call(this::latest).id();
        assertThat(lookUp(inn(1))).isEqualTo("Завод [ESG-II] []");
        amend("another", plant, withOgrn("Завод", inn(2)));
        EntityProposal second = register.as(ANALYST, this::latest);

        assertThat(second.comparedWith().identifiers()).isEqualTo(Map.of(Scheme.INN, inn(1)));
        assertThat(second.approval().allowedActions()).isEmpty();
        assertThat(approval(MEMBER, first)).isEqualTo("CONFLICT proposal:stale-proposal");
        assertThat(approval(ANALYST, second.id())).isEqualTo("FORBIDDEN proposal:own-proposal");
        assertThat(approval(MEMBER, second.id())).isEqualTo("accepted");
    }

    @Test
    void puttingTheIdentifierBackNeedsNoConfirmation() {
        amend(ANALYST, plant, company("Завод", inn(2)));
        amend(ANALYST, plant, company("Завод", inn(1)));
        assertThat(lookUp(inn(1))).isEqualTo("Завод [ESG-II] []");
        assertThat(register.call(this::latest).approval().stale()).isTrue();
    }

    @Test
    void anIdentifierThatMovedToAnotherEntityNamesTheOneThatItLeft() {
        amend(ANALYST, plant, company("Завод", null));
        create(company("Чистый лист", inn(1)));
        assertThat(lookUp(inn(1))).isEqualTo("Чистый лист [] [identifier-former]");
    }

    @Test
    void anUnratedEntityIsAmendedFreelyButItsProposalGoesStale() {
        long id = create(company("Новый", inn(3)));
        StoredRating fresh = new StoredRating(register, id, "expert-ra");
        long proposal =
                fresh.propose("2026-01-15", Asks.expertRa("ESG-I")).proposal().id();
        amend(ANALYST, id, company("Новый", inn(3), "Другое имя"));
        assertThat(register.call(() -> register.proposals.get(proposal))
                        .proposal()
                        .stale())
                .isFalse();
        amend(ANALYST, id, company("Новый", inn(4)));
        assertThat(register.call(() -> register.proposals.get(proposal))
                        .proposal()
                        .stale())
                .isTrue();
        assertThat(Asks.refusalOf(() -> register.approve(proposal, null)))
                .isEqualTo("CONFLICT proposal:stale-proposal");

        fresh.act("2026-01-15", Asks.expertRa("ESG-I"));
        assertThat(lookUp(inn(4))).isEqualTo("Новый [ESG-I] []");
        assertThat(register.call(() -> proposals.list(null, id, 0, null)).total())
                .isZero();
    }

    @Test
    void evidenceAndItsReportKeepTheNameAndIdentifiers() throws IOException {
        long action = rating.actions().get(0).id();
        amend(ANALYST, plant, company("Переименованный", inn(2)));
        Evidence evidence = register.call(() -> register.evidence.evidence(action));
        assertThat(evidence.subject().name()).isEqualTo("Завод");
        assertThat(evidence.identifiers()).isEqualTo(Map.of(Scheme.INN, inn(1)));

        byte[] pdf =
                register.call(() -> register.service(RatingReportService.class).ofAction(action, Language.RU));
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains("Завод", inn(1))
                    .doesNotContain("Переименованный", inn(2));
        }
    }

    @Test
    void aDuplicateGivesTheOriginalsGradeAndHoldsNoneOfItsOwn() {
        long twin = create(withOgrn("ООО «ЗАВОД»", null));
        assertThat(register.call(() -> entities.details(twin)).warnings())
                .extracting(Warning::code)
                .containsExactly("namesake");
        StoredRating second = new StoredRating(register, twin, "expert-ra");
        second.act("2026-01-20", Asks.expertRa("ESG-I"));
        assertThat(refusal("duplicate", twin, plant)).isEqualTo("CONFLICT entity:live-rating");
        second.act("2026-03-01", Asks.withdraw("false-information"));
        long waiting =
                second.propose("2026-03-01", Asks.expertRa("ESG-I")).proposal().id();

        decide("duplicate", twin, plant);
        assertThat(lookUp(OGRN)).isEqualTo("Завод [ESG-II] [duplicate-entity]");
        assertThat(register.call(() -> entities.details(plant)).warnings()).isEmpty();
        assertThat(Asks.refusalOf(() -> register.approve(waiting, null))).isEqualTo("CONFLICT proposal:stale-proposal");
        assertThat(Asks.refusalOf(() -> second.propose("2026-03-01", Asks.expertRa("ESG-I"))))
                .isEqualTo("CONFLICT entity:duplicate-entity");

        assertThat(register.call(() -> register.ratings.ratings(twin)).get(0).allowedActions())
                .isEmpty();

        decide("distinct", twin, null);
        assertThat(register.call(() -> entities.details(twin)).duplicateOf()).isNull();
        register.approve(waiting, null);
    }

    @Test
    void aDuplicatesNewIdentifierNeedsConfirmationToo() {
        long twin = create(withOgrn("Завод", null));
        decide("duplicate", twin, plant);
        amend(ANALYST, twin, withOgrn("Завод", inn(5)));
        assertThat(lookUp(inn(5))).isEqualTo("Завод [] [duplicate-entity, identifier-unconfirmed]");
    }

    @Test
    void onlyWhatMayBeTheSameIsADuplicate() {
        long twin = create(company("Завод", null));
        long third = create(company("Завод", null));
        assertThat(refusal("duplicate", create(company("Завод", inn(2))), plant))
                .isEqualTo("CONFLICT original:not-the-same-entity");
        assertThat(refusal("duplicate", create(Drafts.place("city", "Завод", null, null)), plant))
                .isEqualTo("CONFLICT original:not-the-same-entity");
        assertThat(refusal("duplicate", twin, twin)).isEqualTo("INVALID original:contradiction");
        assertThat(refusal("duplicate", twin, null)).isEqualTo("INVALID original:required");
        assertThat(refusal("duplicate", twin, 999L)).isEqualTo("INVALID original:not-found");
        assertThat(refusal("distinct", twin, null)).isEqualTo("CONFLICT entity:not-a-duplicate");
        assertThat(refusal("merge", twin, null)).isEqualTo("INVALID type:unknown-option");

        long reverse = register.as(ANALYST, () -> proposals.propose(request("duplicate", third, twin), null))
                .id();
        decide("duplicate", twin, third);
        assertThat(approval(MEMBER, reverse)).startsWith("CONFLICT proposal:stale-proposal");
        assertThat(refusal("duplicate", third, plant)).isEqualTo("CONFLICT entity:has-duplicates");
        assertThat(Asks.refusalOf(() -> register.limitedTo(plant, () -> proposals.get(reverse))))
                .startsWith("FORBIDDEN");
    }

    @Test
    void anImportWarnsOfNamesakesInTheRegisterAndInItself() {
        List<ImportRow> rows = List.of(
                new ImportRow("a", company("ЗАВОД, АО", null), null),
                new ImportRow("b", company("Фабрика", null), null),
                new ImportRow("c", company("фабрика", null), null),
                new ImportRow("d", Drafts.place("city", "Завод", null, null), null));
        for (boolean dryRun : List.of(true, false, false)) {
            assertThat(register.call(() -> entities.importAll(rows, dryRun, "key"))
                            .namesakes())
                    .extracting(Warning::id)
                    .containsExactly("a.name", "c.name");
        }
        InputStream table = new ByteArrayInputStream("kind,name\ncompany,Завод\n".getBytes(StandardCharsets.UTF_8));
        assertThat(register.call(
                                () -> register.service(EntityTableService.class).preview(table, ReadOptions.NONE, null))
                        .warnings())
                .extracting(remark -> remark.code())
                .containsExactly("namesake");
    }

    @Test
    void namesSortAsInARussianDictionary() {
        List<String> sorted =
                List.of("1С", "Alfa", "beta", "арбуз", "Берёза", "«Вега»", "Ёлка", "Ель", "Завод", "Яблоко");
        Stream.of(9, 6, 3, 7, 0, 5, 2, 4, 1).forEach(i -> create(company(sorted.get(i), null)));
        List<String> stored = register.call(() -> entities.search(EntitySearch.of(null), 0, null)).items().stream()
                .map(Entity::name)
                .toList();
        assertThat(stored).isEqualTo(sorted);
        assertThat(sorted.stream().sorted().sorted(NameOrder.ALPHABETICAL)).containsExactlyElementsOf(sorted);
    }

    /** The entity, its grades and the warnings, which must be the same today and on a past day. */
    private String lookUp(String code) {
        Scheme scheme = Scheme.recognise(code).orElseThrow().scheme();
        List<String> answers = Stream.of(null, PAST)
                .map(day -> register.call(() -> portfolios.lookUp(scheme, code, null, day)))
                .map(found -> found.entity().name() + " "
                        + found.ratings().stream()
                                .map(each -> each.state().grade())
                                .toList() + " "
                        + found.warnings().stream().map(Warning::code).toList())
                .distinct()
                .toList();
        assertThat(answers).hasSize(1);
        return answers.get(0);
    }

    private long create(EntityDraft draft) {
        return register.as(ANALYST, () -> entities.create(draft, null)).id();
    }

    private void amend(String account, long id, EntityDraft draft) {
        register.as(account, () -> entities.amend(id, draft, null, null));
    }

    private EntityProposal latest() {
        return proposals.list(null, plant, 0, 1).items().get(0);
    }

    private String approval(String account, long id) {
        return Asks.refusalOf(() -> register.as(account, () -> proposals.approve(id, null, null)));
    }

    private void decide(String type, long entity, Long original) {
        long id = register.as(ANALYST, () -> proposals.propose(request(type, entity, original), null))
                .id();
        register.call(() -> proposals.approve(id, null, null));
    }

    private String refusal(String type, long entity, Long original) {
        return Asks.refusalOf(() ->
                register.as(ANALYST, () -> proposals.propose(request(type, entity, original), null)));
    }

    private static EntityProposalRequest request(String type, long entity, Long original) {
        return new EntityProposalRequest(entity, type, original, null);
    }

    private static EntityDraft withOgrn(String name, String inn) {
        Map<Scheme, String> codes =
                inn == null ? Map.of(Scheme.OGRN, OGRN) : Map.of(Scheme.OGRN, OGRN, Scheme.INN, inn);
        return new EntityDraft("company", name, List.of(), codes, null, null);
    }
}
