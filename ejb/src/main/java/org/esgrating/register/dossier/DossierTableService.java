package org.esgrating.register.dossier;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.names.CompanyNames;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.Identifier;
import org.esgrating.register.entity.Scheme;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.storage.Sql;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.TableFile;
import org.esgrating.table.subject.SubjectField;
import org.esgrating.table.subject.SubjectHeadings;
import org.esgrating.table.subject.SubjectRow;
import org.esgrating.table.subject.SubjectTable;
import org.esgrating.table.template.QuestionnaireTemplate;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Starts dossiers from a table, and fills one in from its template. */
@Stateless
@PermitAll
public class DossierTableService {
    public static final int MOST_ROWS = 1000;

    /** A row with its identifiers, and the entity that it matches if there is one. */
    private record Match(
            SubjectRow row,
            List<Identifier> identifiers,
            @Nullable Long entityId) {}

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    DossierAccess access;

    @Inject
    DossierService dossiers;

    @Inject
    DossierWriter writer;

    @Inject
    DossierAnswers answers;

    @Inject
    DossierViews views;

    @Inject
    RowMatcher matcher;

    @Inject
    EntityService entities;

    @Inject
    EditionArchive editions;

    @Inject
    Journal journal;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /**
     * Starts a dossier for each row that has no errors. Where one is in work already, the row fills only its gaps, so
     * a corrected table can be sent again.
     *
     * @throws Refusal if no row of the file can be read
     */
    @RolesAllowed(Roles.ANALYST)
    public StartedDossiers start(TableStart request, ReceivedFile content) {
        Refusal.ifAny(faults(request));
        Edition edition = writer.edition(requireNonNull(request.methodology()));
        try (TableFile file =
                TableFile.open(content.content(), request.options().keepingRows())) {
            SubjectTable table = SubjectTable.of(file, headings(edition), request.profile());
            if (table.size() > MOST_ROWS) {
                throw Bodies.overLimit(Text.of(
                        "В таблице строк: %s; допускается не более %s.",
                        "The table has %s {row|rows}; at most %s are allowed.", table.size(), MOST_ROWS));
            }
            List<Match> matches = new ArrayList<>();
            Set<String> seen = new HashSet<>();
            table.forEach(row -> matches.add(match(row, edition, request, seen)));
            // Adding an entity locks the journal, so those rows come last.
            matches.sort(Comparator.comparing(match -> match.entityId() == null));
            List<StartedDossiers.StartedRow> results = new ArrayList<>();
            matches.forEach(match -> results.add(start(match, edition.about(), request)));
            results.sort(Comparator.comparing(StartedDossiers.StartedRow::row));
            results.stream()
                    .filter(StartedDossiers.StartedRow::created)
                    .forEach(row -> journal.record(EventType.DOSSIER_OPENED
                            .about("dossier", requireNonNull(row.dossier()))
                            .entity(row.entity())
                            .with("methodology", request.methodology())));
            int failed = (int)
                    results.stream().filter(row -> !row.errors().isEmpty()).count();
            return new StartedDossiers(results, table.account(failed), Remark.asWarnings(table.warnings()));
        }
    }

    /** An empty template with the questions that the caller may answer. */
    public Template template(DossierKey key) {
        About about = writer.edition(access.read(key).dossier().methodology()).about();
        return new QuestionnaireTemplate(about, dossiers.questionnaire(key), List.of()).template(Shape.SINGLE);
    }

    /** Reads one subject's answers into a dossier, all or none. An empty cell leaves its answer as it is. */
    public FilledDossier fill(DossierKey key, ReceivedFile content, ReadOptions options) {
        Opened opened = access.write(key);
        DossierRow dossier = opened.dossier();
        try (TableFile file = TableFile.open(content.content(), options)) {
            SubjectTable table =
                    SubjectTable.of(file, headings(writer.edition(dossier.methodology())), dossier.profile());
            SubjectRow row = onlyRow(table, dossier.profile());
            DossierEdit edit = DossierEdit.of(row.submission());
            row.refuse(EditCheck.faults(writer.questionnaire(dossier), edit, Map.of(), clock.today()));
            Refusal.ifAny(row.faults().stream().map(Remark::asFault).toList());
            writer.apply(opened, opened.dossier().stage() == Stage.RETURNED ? changesOnly(edit, opened) : edit);
            return new FilledDossier(
                    views.of(opened),
                    row.submission().answers().size(),
                    Remark.asWarnings(Stream.concat(table.warnings().stream(), row.warnings().stream())
                            .toList()));
        }
    }

    /** A respondent mends the file that they sent before, which still has all their other answers. */
    private DossierEdit changesOnly(DossierEdit edit, Opened opened) {
        Map<String, StoredAnswer> stored = answers.of(opened.id());
        return DossierEdit.of(only(edit.submission(), id -> {
            StoredAnswer answer = stored.get(id);
            return answer == null
                    || answer.request != null
                    || !answer.wasGiven(edit.submission().answers().get(id));
        }));
    }

    private Match match(SubjectRow row, Edition edition, TableStart request, Set<String> seen) {
        List<Identifier> identifiers = RowMatcher.identifiers(row);
        String profile = row.profile();
        if (profile == null) {
            return new Match(row, identifiers, null);
        }
        Questionnaire questionnaire = edition.scorecard(profile).questionnaire();
        row.refuse(EditCheck.faults(questionnaire, DossierEdit.of(row.submission()), Map.of(), clock.today()));
        List<String> kinds = edition.about().profile(profile).orElseThrow().entities();
        List<Long> found = matcher.matches(row, identifiers, kinds);
        String name = requireNonNullElse(row.name(), "");
        if (found.size() > 1) {
            row.refuse(List.of(DossierFaults.ambiguousRow(found)));
        } else if (found.isEmpty() && (!request.addEntities() || kinds.size() > 1 || name.isBlank())) {
            row.refuse(List.of(
                    DossierFaults.unmatchedRow(requireNonNullElse(row.name(), requireNonNullElse(row.key(), "")))));
        } else if (!seen.add(found.isEmpty() ? "name " + CompanyNames.normalise(name) : "id " + found.get(0))) {
            row.refuse(List.of(DossierFaults.repeatedRow()));
        }
        return new Match(row, identifiers, found.size() == 1 ? found.get(0) : null);
    }

    private StartedDossiers.StartedRow start(Match match, About about, TableStart request) {
        SubjectRow row = match.row();
        Long entityId = match.entityId();
        Opened opened = null;
        boolean created = false;
        if (row.faults().isEmpty()) {
            String profile = requireNonNull(row.profile());
            entityId =
                    entityId == null ? addEntity(match, about.profile(profile).orElseThrow()) : entityId;
            try {
                opened = inWork(entityId, about.id(), profile);
                created = opened == null;
                opened = opened == null ? writer.create(entityId, about.id(), profile) : opened;
                writer.apply(opened, gaps(opened, row.submission(), request));
            } catch (Refusal refusal) {
                row.refuse(refusal.faults());
                opened = null;
            }
        }
        return new StartedDossiers.StartedRow(
                row.row(),
                row.key(),
                row.name(),
                entityId,
                opened == null ? null : opened.id(),
                opened != null && created,
                row.faults().stream().map(Remark::asFault).toList(),
                Remark.asWarnings(row.warnings()));
    }

    private long addEntity(Match match, Profile profile) {
        Map<Scheme, String> identifiers = new EnumMap<>(Scheme.class);
        match.identifiers().forEach(each -> identifiers.put(each.scheme(), each.code()));
        EntityDraft draft =
                new EntityDraft(profile.entities().get(0), match.row().name(), List.of(), identifiers, null, null);
        return entities.create(draft, null).id();
    }

    private @Nullable Opened inWork(long entityId, String methodology, String profile) {
        caller.requireEntity(entityId);
        String sql = "select * from " + DossierRow.ALL
                + " where entity_id = ? and methodology = ? and profile = ? order by id desc";
        return Sql.rows(em, sql, clock.now(), entityId, methodology, profile).stream()
                .map(DossierRow::of)
                .filter(dossier -> dossier.stage().isInWork())
                .findFirst()
                .map(dossier -> access.write(DossierKey.of(dossier.id())))
                .orElse(null);
    }

    /** The answers that nobody has given yet, or that were only carried over. */
    private DossierEdit gaps(Opened opened, Submission row, TableStart request) {
        Map<String, StoredAnswer> stored = answers.of(opened.id());
        Submission gaps =
                only(row, id -> !stored.containsKey(id) || stored.get(id).isGap());
        Map<String, String> sources = new HashMap<>();
        Map<String, String> dates = new HashMap<>();
        for (String id : gaps.answers().keySet()) {
            Optional.ofNullable(request.source()).ifPresent(source -> sources.put(id, source));
            Optional.ofNullable(request.dataDate()).ifPresent(day -> dates.put(id, day.toString()));
        }
        return new DossierEdit(gaps, sources, dates, Map.of(), List.of());
    }

    private List<Fault> faults(TableStart request) {
        return Stream.of(
                        editions.faultOf(request.methodology()),
                        UserText.check("source", requireNonNullElse(request.source(), ""), EditCheck.LONGEST_SOURCE),
                        EditCheck.ofDataDate("dataDate", Objects.toString(request.dataDate(), ""), clock.today()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Submission only(Submission whole, Predicate<String> wanted) {
        Submission part = new Submission(
                new LinkedHashMap<>(whole.answers()),
                new LinkedHashMap<>(whole.reasons()),
                new LinkedHashMap<>(whole.borrowed()));
        Stream.of(part.answers(), part.reasons(), part.borrowed())
                .forEach(map -> map.keySet().removeIf(wanted.negate()));
        return part;
    }

    private static SubjectRow onlyRow(SubjectTable table, String profile) {
        if (table.size() != 1) {
            Text message = Text.of(
                    "В файле объектов: %s, а в досье загружаются ответы одного.",
                    "The file has %s {subject|subjects}, but a dossier takes the answers of one.", table.size());
            throw new Refusal(Refusal.Kind.INVALID, "file", Codes.OUT_OF_RANGE, message);
        }
        List<SubjectRow> rows = new ArrayList<>();
        table.forEach(rows::add);
        String given = rows.get(0).profile();
        if (given != null && !given.equals(profile)) {
            Text message = Text.of(
                    "Файл заполнен для профиля %s, а у досье профиль %s.",
                    "The file is for the profile %s, but the dossier has the profile %s.", given, profile);
            throw new Refusal(Refusal.Kind.INVALID, "file", Codes.WRONG_PROFILE, message);
        }
        return rows.get(0);
    }

    private static SubjectHeadings headings(Edition edition) {
        return new SubjectHeadings(
                edition.about(),
                profile -> edition.scorecard(profile).questionnaire(),
                Stream.concat(RowMatcher.IDENTIFIERS.stream(), Stream.of(SubjectField.AS_OF))
                        .toList(),
                heading -> false);
    }
}
