package org.esgrating.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.register.entity.Drafts.company;
import static org.esgrating.register.entity.Drafts.inn;
import static org.esgrating.register.entity.Drafts.place;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.esgrating.access.AccountService;
import org.esgrating.access.ApiKeyService;
import org.esgrating.access.NewAccount;
import org.esgrating.access.ReplayGuard;
import org.esgrating.access.SignInService;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenRequest.ResultEntry;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.IntegrityReport;
import org.esgrating.register.action.StoredRating;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.approval.CommitteeRules;
import org.esgrating.register.approval.CommitteeRulesService;
import org.esgrating.register.approval.ConflictService;
import org.esgrating.register.complaint.ComplaintService;
import org.esgrating.register.complaint.NewComplaint;
import org.esgrating.register.dossier.DossierFileService;
import org.esgrating.register.dossier.DossierKey;
import org.esgrating.register.dossier.DossierService;
import org.esgrating.register.dossier.InvitationService;
import org.esgrating.register.dossier.NewDossier;
import org.esgrating.register.dossier.NewFile;
import org.esgrating.register.dossier.NewInvitation;
import org.esgrating.register.dossier.ReceivedFile;
import org.esgrating.register.draft.DraftService;
import org.esgrating.register.edition.EditionRequest;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityProposalRequest;
import org.esgrating.register.entity.EntityProposalService;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.notice.NewObjection;
import org.esgrating.register.notice.NoticeService;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.table.SavedAssignmentService;
import org.esgrating.register.watchlist.WatchlistService;
import org.esgrating.register.webhook.WebhookHosts;
import org.esgrating.register.webhook.WebhookRequest;
import org.esgrating.register.webhook.WebhookService;
import org.esgrating.register.worklist.Review;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.question.Submission;
import org.esgrating.storage.Services;
import org.esgrating.storage.Sql;
import org.esgrating.table.read.Assignment;
import org.esgrating.time.BusinessClock;

/** An invented register with rows in every table. Old snapshots hold this story too, so only add to it. */
final class SampleRegister implements AutoCloseable {

    private static final long REGION = 1;
    private static final long PLANT = 2;
    private static final String PLANT_NAME = "ООО \"Ромашка\" & Co";
    private static final String PASSWORD = "an invented password";
    private static final String DRAFT = "00000000-0000-0000-0000-000000000001";
    private static final Map<String, String> TYPED =
            Map.of("answer:population", "12,,5", "reason:population", "a\tb\n");
    private static final String ANALYST = TestRegister.ANALYST;

    private final Services services = new Services(List.of(ForbesService.class, InfragreenService.class))
            .with(new WebhookHosts(Map.of("ESG_WEBHOOK_HOSTS", "hooks.bank.example")));
    private final TestRegister register = new TestRegister(services);
    private final StoredRating nkr = new StoredRating(register, REGION, "nkr");
    private final StoredRating expertRa = new StoredRating(register, PLANT, "expert-ra");
    private final StoredRating bik = new StoredRating(register, PLANT, "bik");
    private final EntityService entities = services.get(EntityService.class);
    private final EditionService editions = services.get(EditionService.class);
    private final DraftService drafts = services.get(DraftService.class);

    DataSource source() {
        return services.database.dataSource();
    }

    void fill() {
        register.setToday("2026-03-01");
        register.call(() -> entities.create(place("region", "Выдуманная область", null, null), "first"));
        register.call(() ->
                entities.importAll(List.of(new ImportRow("", company("Ромашка", inn(1)), null)), false, "import"));
        register.call(() -> entities.amend(PLANT, company(PLANT_NAME, inn(1), "Romashka"), null, null));
        rate();
        publishRanking();
        watch();
        long twin = register.as(ANALYST, () -> entities.create(company("Двойник", null), null))
                .id();
        EntityProposalRequest duplicate = new EntityProposalRequest(twin, "duplicate", PLANT, null);
        register.as(ANALYST, () -> services.get(EntityProposalService.class).propose(duplicate, null));
        String definition = Nkr.METHOD
                .builtIn()
                .definition()
                .replaceFirst("(?m)^edition: .*", "edition: own")
                .replace("ESG-II, score: \"> 3.5\"", "ESG-II, score: \"> 4.2\"");
        EditionRequest edition = new EditionRequest("nkr", definition, LocalDate.parse("2026-04-01"), "Invented");
        long proposed =
                register.as(ANALYST, () -> editions.propose(edition, null)).id();
        register.call(() -> editions.approve(proposed, null, null));
        register.call(() -> register.reviews.recordReview("nkr", null, "Без изменений", null));
        register.as(ANALYST, () -> {
            drafts.save(DRAFT, "bik", "region", "Черновик", TYPED);
            return null;
        });
        Assignment.Column people = new Assignment.Column("Жителей, тыс.", null, "population", new BigDecimal("1000"));
        register.as(
                ANALYST,
                () -> services.get(SavedAssignmentService.class)
                        .save("Росстат", new Assignment(null, null, List.of(people), List.of(), List.of(), List.of())));
        register.as("another member", () -> services.get(ConflictService.class).declare(twin, "Владеет долей", null));
        objectAndComplain();
        NewAccount portal = new NewAccount("portal", PASSWORD, List.of("analyst"), List.of(REGION));
        long account = register.call(() -> services.get(AccountService.class).create(portal, null))
                .id();
        asAdmin();
        services.database.run(() -> services.get(ApiKeyService.class).issue(account, "Портал", null));
        String now = services.get(BusinessClock.class).now().toString();
        services.database.run(() -> services.get(ReplayGuard.class).useNonce(account, "aW52ZW50ZWQ=", now));
        startDossier();
    }

    void assertWhole() {
        register.setToday("2026-03-02");
        IntegrityReport integrity = register.call(register.integrity::check);
        assertThat(integrity.breaches()).isEmpty();
        assertThat(integrity.actions()).isEqualTo(9);
        assertThat(nkr.types()).containsExactly("assigned", "outlook-changed", "corrected", "suspended", "reinstated");
        assertThat(nkr.on(LocalDate.parse("2026-02-02"))).isEqualTo("active ESG-II negative until 2027-01-15");
        assertThat(nkr.on(LocalDate.parse("2026-03-02"))).isEqualTo("active ESG-II until 2027-01-15");
        assertThat(register.call(() -> register.proposals.get(1))
                        .proposal()
                        .approval()
                        .voting()
                        .members(true))
                .containsExactly(TestRegister.MEMBER);
        assertThat(bik.types()).containsExactly("assigned", "withdrawn");
        assertThat(expertRa.on(LocalDate.parse("2026-03-02"))).isEqualTo("withdrawn expired ESG-I until 2026-01-10");

        assertPeriods();

        Entity plant = register.call(() -> entities.get(PLANT));
        assertThat(plant.name()).isEqualTo(PLANT_NAME);
        assertThat(plant.identifiers()).isEqualTo(Map.of(Scheme.INN, "0000000018"));
        assertThat(register.call(() -> entities.revisions(PLANT)))
                .extracting(was -> was.entity().name())
                .containsExactly("Ромашка");
        Evidence evidence = register.call(
                () -> register.evidence.evidence(bik.actions().get(0).id()));
        assertThat(evidence.subject().name()).isEqualTo(PLANT_NAME);
        assertThat(evidence.identifiers()).isEqualTo(plant.identifiers());
        assertThat(register.call(() -> services.get(PortfolioService.class).lookUp(Scheme.INN, inn(1), null, null))
                        .ratings())
                .hasSize(2);
        assertThat(register.call(
                        () -> services.get(PublishedRankingService.class).places(PLANT)))
                .extracting(place -> place.year() + " #" + place.line().result().rank())
                .containsExactly("2025 #1");
        assertThat(register.call(() -> register.reviews.reviews("nkr")))
                .extracting(Review::conclusion)
                .containsExactly("Без изменений");
        assertThat(register.as(ANALYST, () -> drafts.fields(DRAFT))).isEqualTo(TYPED);

        long portal = register.call(
                        () -> services.get(SignInService.class).withPassword("portal", PASSWORD, "192.0.2.1"))
                .id();
        asAdmin();
        assertThat(services.database.inTransaction(
                        () -> services.get(ApiKeyService.class).list(portal)))
                .extracting(key -> key.label())
                .containsExactly("Портал");
    }

    void assertTakesNewActions() {
        assertChangesAreKnown();
        assertThat(register.call(() -> entities.create(place("region", "Выдуманная область", null, null), "first"))
                        .id())
                .as("a retry from before the upgrade")
                .isEqualTo(REGION);
        long waiting = register.call(() -> register.proposals.list(ProposalStatus.PENDING, REGION, 0, null))
                .items()
                .get(0)
                .id();
        register.approve(waiting, null);
        register.setToday("2026-04-01");
        nkr.act("2026-04-01", Asks.nkr("ESG-II"));

        // These answers score 4, which is under the stored edition's 4.2.
        assertThat(nkr.on(LocalDate.parse("2026-04-01"))).startsWith("active ESG-III ");
        assertThat(nkr.types()).endsWith("upgraded", "downgraded");
        assertThat(register.call(register.integrity::check).breaches()).isEmpty();
    }

    @Override
    public void close() {
        register.close();
    }

    /** The stored states of the past, which a database from before them gains from its actions. */
    private void assertPeriods() {
        String periods = """
                select concat_ws(' ', methodology, action_date, next_date, status, outlook, withdrawal_ground,
                                 action_id, assessment_id) as period
                from rating_period order by methodology, action_date""";
        assertThat(register.call(() -> Sql.rows(register.em, periods)))
                .map(row -> row.text("period"))
                .containsExactly(
                        "bik 2026-01-15 2026-02-20 active 6 6",
                        "bik 2026-02-20 infinity withdrawn contract-ended 9 6",
                        "expert-ra 2025-01-10 2026-01-11 active 1 1",
                        "expert-ra 2026-01-11 infinity withdrawn expired 2 1",
                        "nkr 2026-01-15 2026-02-01 active 3 3",
                        "nkr 2026-02-01 2026-02-05 active negative 5 3",
                        "nkr 2026-02-05 2026-02-10 suspended 7 3",
                        "nkr 2026-02-10 infinity active 8 3");
        String profile = "select profile from rating where methodology = 'nkr'";
        assertThat(register.call(() -> Sql.rows(register.em, profile)).get(0).text("profile"))
                .isEqualTo("government");
    }

    private void rate() {
        expertRa.act("2025-01-10", Asks.expertRa("ESG-I"));
        expertRa.runTimer();
        nkr.act("2026-01-15", Asks.nkr("ESG-II"));
        nkr.act("2026-02-01", Asks.outlook("positive"));
        nkr.correct(Asks.replace(nkr.actions().get(1).id(), Asks.outlook("negative")));
        bik.act("2026-01-15", Asks.bik(""));
        nkr.act("2026-02-05", Asks.suspend("2026-02-03", false));
        nkr.act("2026-02-10", Asks.reinstate());
        bik.act("2026-02-20", Asks.withdraw("contract-ended"));
        nkr.propose("2026-03-01", Asks.nkr("ESG-I"));
    }

    private void startDossier() {
        NewDossier request = new NewDossier(REGION, "nkr", null, true, Submission.of(Map.of()));
        DossierKey key = DossierKey.of(
                register.as(ANALYST, () -> services.get(DossierService.class).create(request, null))
                        .id());
        register.as(
                ANALYST,
                () -> services.get(InvitationService.class)
                        .invite(key, new NewInvitation("Респондент", null, null), null));
        try (ReceivedFile content = ReceivedFile.of(new ByteArrayInputStream(new byte[] {0, 1, 2}), 3)) {
            register.as(
                    ANALYST,
                    () -> services.get(DossierFileService.class)
                            .attach(key, new NewFile("Справка", null, null), content));
        }
    }

    private void objectAndComplain() {
        CommitteeRulesService rules = services.get(CommitteeRulesService.class);
        NoticeService notices = services.get(NoticeService.class);
        register.call(
                () -> rules.set(new CommitteeRules(1, 2, List.of(LocalDate.parse("2026-03-09")), List.of()), null));
        long id = bik.propose("2026-03-01", Asks.bik("")).proposal().id();
        register.as(ANALYST, () -> notices.give(id, "Письмом", null));
        register.as(ANALYST, () -> notices.enter(id, new NewObjection(null, "Не согласны"), null));
        register.as(ANALYST, () -> register.proposals.cancel(id, null, null));
        register.call(() -> rules.set(new CommitteeRules(1, 0, List.of(), List.of()), null));
        register.call(() -> services.get(ComplaintService.class).file(new NewComplaint(1L, null, "Завышен"), null));
    }

    private void publishRanking() {
        List<ResultEntry> results = Stream.of("1", "2", "3")
                .map(source ->
                        new ResultEntry(inn(1), "Ромашка", "Связь", source, null, null, null, BigDecimal.valueOf(90)))
                .toList();
        InfragreenRequest request = new InfragreenRequest("2023", List.of(), results, Map.of());
        RankingProposalService rankings = services.get(RankingProposalService.class);
        long id = register.as(ANALYST, () -> rankings.proposeInfragreen(2025, request, null, null))
                .id();
        register.call(() -> rankings.approve(id, null, null));
    }

    private void watch() {
        List<Position> loans = List.of(new Position("loan", Scheme.INN, inn(1), BigDecimal.TEN));
        long list = register.as(
                        "portal", () -> services.get(WatchlistService.class).save(null, "Кредиты", loans, null))
                .id();
        WebhookRequest hook = new WebhookRequest("https://hooks.bank.example/", list, null, Language.RU);
        register.as("portal", () -> services.get(WebhookService.class).add(hook, null));
        services.database.execute("insert into outgoing_mail (recipient, subject, body, written_at, due_at)"
                + " values ('anna@example.org', 'Тема', 'Текст', now(), now())");
    }

    /** A database from before watchlists gains its actions as changes. */
    private void assertChangesAreKnown() {
        WatchlistService watchlists = services.get(WatchlistService.class);
        List<Position> loans = List.of(new Position(null, Scheme.INN, inn(1), null));
        long list =
                register.call(() -> watchlists.save(null, "Новый", loans, null)).id();
        assertThat(register.call(() -> watchlists.changes(list, null, null)).changes())
                .extracting(change -> change.type())
                .startsWith("assigned", "expired", "assigned", "withdrawn");
    }

    private void asAdmin() {
        services.caller.become("admin", "admin");
    }
}
